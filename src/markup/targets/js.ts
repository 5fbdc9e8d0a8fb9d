import { messageOf } from '../../component/errors.ts';
import { fail, MarkupError, type Place } from '../core/source.ts';
import type { LoopNode, TreeNode } from '../core/tree.ts';
import { JsWriter } from './js-writer.ts';
import { writePage, type LoopLines } from './page.ts';
import type { TargetOptions } from './writer.ts';

export type Renderer = (data?: object) => string;

class JsPageWriter extends JsWriter {
  renderFunction(tree: TreeNode[]): string {
    const body = writePage(tree, this);
    const start = [this.unpacking, 'let mt$out = "";'].filter(Boolean).join('\n  ');
    return `function (mt$data = {}) {\n  ${start}\n${body}  return mt$out;\n}`;
  }
}

/** Notes which of the author's code is running, so that what it throws has a place. */
class TracingWriter extends JsPageWriter {
  readonly places: (Place | undefined)[] = [];

  override loop(node: LoopNode): LoopLines {
    return { before: [`${this.#mark(node.place)};`, ...this.openLoop(node)] };
  }

  protected override native(code: string, place?: Place): string {
    return `(${this.#mark(place)}, ${super.native(code, place)})`;
  }

  protected override statements(code: string, place?: Place): string {
    return `${this.#mark(place)}; ${super.statements(code, place)}`;
  }

  protected override addImports(_: string, place?: Place): void {
    fail('An import needs a module. Compile to js, and call the function that it exports.', place);
  }

  #mark(place?: Place): string {
    return `mt$trace.at = ${this.places.push(place) - 1}`;
  }
}

/** A module whose default export takes the data and returns HTML. It imports nothing of its own. */
export function toJs(tree: TreeNode[]): string {
  const writer = new JsPageWriter();
  const render = writer.renderFunction(tree);
  return `${writer.preamble}\nexport default ${render}\n`.trimStart();
}

/** The same function, ready to call. This evaluates code, so a strict CSP forbids it. */
export function createRenderer(tree: TreeNode[]): Renderer {
  const writer = new TracingWriter();
  const code = writer.renderFunction(tree);
  const trace = { at: 0 };
  function located<T>(run: () => T): T {
    try {
      return run();
    } catch (cause) {
      if (!writer.places.length || cause instanceof EvalError) throw cause;
      throw new MarkupError(`The template's code failed: ${messageOf(cause)}`, writer.places[trace.at], { cause });
    }
  }
  const render = located(() => {
    // eslint-disable-next-line no-new-func, @typescript-eslint/no-implied-eval -- Evaluating is this function's job.
    const create = new Function('mt$trace', `"use strict";\n${writer.preamble}return ${code}`);
    return (create as (trace: object) => Renderer)(trace);
  });
  return (data) => located(() => render(data));
}

export const toHtml = (tree: TreeNode[], { data }: TargetOptions = {}): string => createRenderer(tree)(data);
