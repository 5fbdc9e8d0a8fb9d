import { directory, type Reader } from './directory.ts';
import { resolveIncludes } from './includes.ts';
import type { AnyNode } from './nodes.ts';
import { parseNodes } from './parse.ts';
import { fillSlots } from './slots.ts';

export class Root {
  constructor(
    public children: AnyNode[],
    public fileName: string,
  ) {}

  /**
   * Puts each included file's nodes into its `<include>`. Every path, at any depth, starts from the one base: a
   * directory, or a function that reads from one. `onRead` hears of each file that is sought in a directory.
   */
  resolveIncludes(base: string | Reader, onRead?: (file: string) => void): void {
    const files = typeof base === 'function' ? { read: base, nameOf: (path: string) => path } : directory(base, onRead);
    resolveIncludes(this.children, this.fileName, files);
  }

  /** Fills the slots, and replaces every include and slot by its children. */
  matchSlotsAndContents(): void {
    this.children = fillSlots(this.children);
  }
}

export const parse = (source: string, fileName = '<input>'): Root => new Root(parseNodes(source, fileName), fileName);
