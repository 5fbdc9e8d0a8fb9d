import { css, type CSSResultGroup, type PropertyDeclarations } from 'lit';
import { define } from '../../component/define.ts';
import { reflected } from '../../component/reflected.ts';
import { token } from '../../component/styles.ts';
import { watchSize } from '../size-watch.ts';
import type { FieldReport } from './base/validated.ts';
import { MtFreeTextField } from './text/free-text-field.ts';
import { hardWrap } from './text/hard-wrap.ts';

/**
 * A text field of several lines, which grows with its text. Its default is the `value` attribute,
 * or else its own text, as in a `<textarea>`.
 *
 * @tag mt-textarea
 * @attr {'ltr' | 'rtl' | 'auto'} dir - The direction of its text. With `auto`, it follows what is typed.
 * @attr {'soft' | 'hard' | 'off'} wrap - As on a `<textarea>`.
 * @attr {number} cols - With `wrap="hard"`: the most characters in a line that is submitted.
 * @cssprop [--mt-textarea-max-height=none] - The height at which it stops growing and scrolls.
 */
export class MtTextarea extends MtFreeTextField<HTMLTextAreaElement> {
  static override styles: CSSResultGroup = [
    super.styles,
    css`
      [part='control'] {
        align-items: end;
        padding-block: ${token('space.small')};
      }
      #control {
        align-self: start;
        max-height: var(--mt-textarea-max-height, none);
        overflow: auto;
        overflow-wrap: break-word;
        white-space: pre-wrap;
      }
      #control[wrap='off' i] {
        white-space: pre;
      }
      @media print {
        #control {
          max-height: none;
        }
      }
    `,
  ];
  static override properties: PropertyDeclarations = { rows: reflected(3) };
  protected static override forwarded = [...super.forwarded, 'rows', 'cols', 'wrap'];

  /** The height to start from, in lines. */
  declare rows: number;

  #width = 0;
  /** Its own text, from before a translator rewrote that. */
  #ownText = '';
  readonly #textObserver = new MutationObserver(() => this.#followText());
  #stopWatchingSize?: () => void;

  constructor() {
    super('textarea');
    this.control.rows = 3;
  }

  /** The kind of control, as a native one names it. */
  get type(): 'textarea' {
    return 'textarea';
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#followText();
    this.#textObserver.observe(this, { childList: true, characterData: true, subtree: true });
    this.#stopWatchingSize = watchSize(this.control, ({ width }) => {
      if (width === this.#width) return;
      this.#width = width;
      // Changing the height inside the observer would be reported as a loop.
      requestAnimationFrame(() => this.#grow());
    });
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#textObserver.disconnect();
    this.#stopWatchingSize?.();
  }

  /**
   * What the field starts with, and returns to on reset.
   * @attr value
   */
  override get defaultValue(): string {
    const texts = [...this.childNodes].filter((node) => node.nodeName === '#text');
    if (!this.querySelector(':scope>font')) this.#ownText = texts.map((node) => node.nodeValue).join('');
    const text = this.#ownText;
    // The parser drops a first line break only in a real textarea; indentation alone is no text.
    return this.getAttribute('value') ?? (text.trim() && text.replace(/^\n/, ''));
  }

  override set defaultValue(value: string | number | null | undefined) {
    super.defaultValue = value;
  }

  protected override report(): FieldReport {
    const report = super.report();
    const { value, wrap, cols } = this.control;
    return /^hard$/i.test(wrap) ? { ...report, value: hardWrap(value, cols), state: value, input: value } : report;
  }

  #followText(): void {
    if (this.followsDefault) this.restoreDefault();
    this.sync();
  }

  protected override updated(): void {
    super.updated();
    // Before it has a width, the observer will ask; measuring now would lay out each new field.
    if (this.#width) this.#grow();
  }

  #grow(): void {
    const { style, parentElement: box } = this.control;
    if (!box) return;
    // The box holds its height meanwhile, or the page would shrink and lose its scroll position.
    box.style.minHeight = `${box.offsetHeight}px`;
    style.height = '';
    style.height = `${this.control.scrollHeight}px`;
    box.style.minHeight = '';
  }
}

define('mt-textarea', MtTextarea);

declare global {
  interface HTMLElementTagNameMap {
    'mt-textarea': MtTextarea;
  }
}
