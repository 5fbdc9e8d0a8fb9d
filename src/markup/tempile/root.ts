import { filesIn, type Files, type Reader } from './directory.ts';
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
   * directory, or a function that reads from one.
   */
  resolveIncludes(base: string | Reader): void {
    resolveIncludes(this.children, this.fileName, filesIn(base));
  }

  /** Fills the slots, and replaces every include and slot by its children. */
  matchSlotsAndContents(): void {
    this.children = fillSlots(this.children);
  }
}

export const parse = (source: string, fileName = '<input>'): Root => new Root(parseNodes(source, fileName), fileName);

/** For the compiler, where a page must not lose its `<html lang>`: a literal doctype, `html`, `head` and `body` stay. */
export function parsePage(source: string, files: Files, fileName = '<input>'): Root {
  const children = parseNodes(source, fileName, true);
  resolveIncludes(children, fileName, files, true);
  return new Root(children, fileName);
}
