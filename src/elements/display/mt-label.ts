import { css, type CSSResultGroup, type PropertyDeclarations } from 'lit';
import { define } from '../../component/define.ts';
import { awaitsHydration } from '../../component/hydration.ts';
import { reflected } from '../../component/reflected.ts';
import { token } from '../../component/styles.ts';
import { createId } from '../../controls/ids.ts';
import { MtTypeset } from './typeset.ts';

/**
 * A label for a control, native or custom, in the same tree.
 *
 * @tag mt-label
 */
export class MtLabel extends MtTypeset {
  static override styles: CSSResultGroup = [
    MtTypeset.styles,
    css`
      :host {
        width: fit-content;
        font-weight: ${token('text.weight.medium')};
        cursor: default;
      }
      [part='base'] {
        font-size: calc(var(--_size) * 0.875);
      }
    `,
  ];
  static override properties: PropertyDeclarations = { htmlFor: reflected('', 'for') };

  /** The id of the control. */
  declare htmlFor: string;

  #unname?: () => void;
  #observer?: MutationObserver;
  #root?: Node;

  constructor() {
    super();
    this.addEventListener('click', (event) => this.#activate(event));
  }

  /** The control that it names. */
  get control(): HTMLElement | null {
    return (this.getRootNode() as Partial<Document>).getElementById?.(this.htmlFor) ?? null;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    (this.#observer ??= new MutationObserver(this.#name)).observe(this, {
      childList: true,
      characterData: true,
      subtree: true,
    });
    // The control may be parsed after its label, or be replaced at any time.
    if (document.readyState === 'loading') document.addEventListener('DOMContentLoaded', this.#name, { once: true });
    else requestAnimationFrame(this.#name);
    (this.#root = this.getRootNode()).addEventListener('focusin', this.#nameOnFocus);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#observer?.disconnect();
    this.#root?.removeEventListener('focusin', this.#nameOnFocus);
    this.#name();
  }

  protected override updated(): void {
    this.#name();
  }

  readonly #nameOnFocus = ({ target }: Event) => (target as Element).id === this.htmlFor && this.#name();

  /** No custom element counts as a native label, so the name goes by ARIA, unless the control has one. */
  readonly #name = (): void => {
    this.#unname?.();
    this.#unname = undefined;
    const control = this.isConnected && !awaitsHydration(this, this.#name) && this.control;
    if (!control || control.matches('[aria-label],[aria-labelledby]')) return;
    // A custom field hands `aria-label` on to its inner control, which a reference to the host would miss.
    const isCustom = control.localName.includes('-');
    const attribute = isCustom ? 'aria-label' : 'aria-labelledby';
    const written = isCustom ? this.content || this.textContent.trim() : (this.id ||= createId('mt-label'));
    control.setAttribute(attribute, written);
    // A morph strips it.
    const observer = new MutationObserver(this.#name);
    observer.observe(control, { attributeFilter: [attribute] });
    this.#unname = () => {
      observer.disconnect();
      if (control.getAttribute(attribute) === written) control.removeAttribute(attribute);
    };
  };

  #activate(event: MouseEvent): void {
    const { control } = this;
    const hit = (event.composedPath() as Element[]).find(
      (node) => node === this || node === control || node.matches?.('a[href],button,input,select,textarea'),
    );
    if (!control || hit !== this || event.defaultPrevented || control.matches(':disabled')) return;
    control.focus();
    control.click();
  }
}

define('mt-label', MtLabel);

declare global {
  interface HTMLElementTagNameMap {
    'mt-label': MtLabel;
  }
}
