import { defaultTreeAdapter as plain, type DefaultTreeAdapterTypes as Html } from 'parse5';

const MOST_PIECES = 1024;

/** Builds parse5's tree in a fraction of the memory. Call `flush` before the tree is read. */
export function createTreeAdapter(): typeof plain & { flush(): void } {
  let growing: Html.TextNode | undefined;
  const pieces: string[] = [];
  const flush = () => void (growing && (growing.value += pieces.splice(0).join('')));
  return {
    ...plain,
    flush,
    // Text comes a word at a time, and a string that is built by `+` keeps a link for each.
    insertText(parent, text) {
      const last = parent.childNodes.at(-1);
      if (!last || !plain.isTextNode(last)) return plain.insertText(parent, text);
      if (last !== growing || pieces.length >= MOST_PIECES) flush();
      growing = last;
      pieces.push(text);
    },
    insertTextBefore(parent, text, reference) {
      flush();
      plain.insertTextBefore(parent, text, reference);
    },
    // The places of an element's two tags are never read.
    setNodeSourceCodeLocation(node, location) {
      if (!location) return void (node.sourceCodeLocation = null);
      const { startLine, startCol, startOffset, endLine, endCol, endOffset, attrs } = location;
      node.sourceCodeLocation = { startLine, startCol, startOffset, endLine, endCol, endOffset, attrs };
    },
    updateNodeSourceCodeLocation({ sourceCodeLocation }, { endLine, endCol, endOffset }) {
      Object.assign(sourceCodeLocation ?? {}, { endLine, endCol, endOffset });
    },
  };
}
