const { html, toast } = Mortise;

/** In order: a key of JSON, a text, a tag, and a number or keyword. */
const TOKEN = /("[^"\n]*"(?=:))|("(?:\\.|[^"\\\n])*")|(<\/?[\w-]+|\/?>)|(?<=[:[,]\s*)(-?\d[\d.]*|true|false|null)\b/g;
const KINDS = ['key', 'text', 'tag', 'value'];

/** HTML or JSON, in colours. */
export function highlight(source) {
  return source.split(TOKEN).map((piece, index) => {
    const kind = KINDS[(index % (KINDS.length + 1)) - 1];
    return kind && piece ? html`<span class=${kind}>${piece}</span>` : piece;
  });
}

/** A value as JSON in colours, or a quiet note where there is none. */
export const json = (value, otherwise) =>
  value === undefined ? html`<span class="quiet">${otherwise}</span>` : highlight(JSON.stringify(value, null, 2));

async function copy(source) {
  try {
    await navigator.clipboard.writeText(source);
    toast('Copied', { variant: 'success' });
  } catch {
    toast('The browser did not allow copying. Select the text instead.', { variant: 'warning' });
  }
}

export const copyable = (source) =>
  html`<div class="source">
    <mt-icon-button type="button" label="Copy the source" size="small" @click=${() => copy(source)}>
      <mt-icon icon="copy"></mt-icon>
    </mt-icon-button>
    <pre role="group" aria-label="Source" tabindex="0">${highlight(source)}</pre>
  </div>`;

/** A description from the manifest, whose only markup is code between backticks. */
export const prose = (text = '') =>
  text.split('`').map((piece, index) => (index % 2 ? html`<code>${piece}</code>` : piece));
