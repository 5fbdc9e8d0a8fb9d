const { html, toast } = Mortise;

const KINDS = ['key', 'text', 'tag', 'value', 'comment'];
/** Each has a group for each kind, in order. */
const MARKUP =
  /("[^"\n]*"(?=:))|("(?:\\.|[^"\\\n])*")|(<\/?[\w-]+|\/?>)|(?<=[:[,]\s*)(-?\d[\d.]*|true|false|null)\b|(<!--.*?-->)/g;
const SCRIPT =
  /(?<![.\w-])(as|async|await|class|const|def|export|extends|for|from|function|if|import|new|of|return|type)(?= )|(""".*?"""|"[^"\n]*"|'[^'\n]*'|`[^`]*`)|(?<=^|[\s>])(<\/?[\w-]+)|\b(\d+|true|false|null|None)\b|(?<=^|\s)((?:\/\/|#) [^\n]*)/gs;

/** Code in colours. What is no script is taken for HTML or JSON. */
export function highlight(source, language = 'html') {
  return source.split(/^([jt]sx?|python|sh)$/.test(language) ? SCRIPT : MARKUP).map((piece, index) => {
    const kind = KINDS[(index % (KINDS.length + 1)) - 1];
    return kind && piece ? html`<span class=${kind}>${piece}</span>` : piece;
  });
}

/** A value as JSON in colours, or a quiet note where there is none. */
export const json = (value, otherwise) =>
  value === undefined ? html`<span class="quiet">${otherwise}</span>` : highlight(JSON.stringify(value, null, 2));

export async function copy(source) {
  try {
    await navigator.clipboard.writeText(source);
    toast('Copied', { variant: 'success' });
  } catch {
    toast('The browser did not allow copying. Select the text instead.', { variant: 'warning' });
  }
}

export const copyable = (source, language) =>
  html`<div class="source">
    <mt-icon-button type="button" label="Copy the source" size="small" @click=${() => copy(source)}>
      <mt-icon icon="copy"></mt-icon>
    </mt-icon-button>
    <pre role="group" aria-label="Source" tabindex="0">${highlight(source, language)}</pre>
  </div>`;

/** A description from the manifest, whose only markup is code between backticks. */
export const prose = (text = '') =>
  text.split('`').map((piece, index) => (index % 2 ? html`<code>${piece}</code>` : piece));
