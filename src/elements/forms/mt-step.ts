import { css, html, type CSSResultGroup, type PropertyDeclarations, type TemplateResult } from 'lit';
import { MtBase } from '../../component/base.ts';
import { define } from '../../component/define.ts';
import { reflected } from '../../component/reflected.ts';
import { stillStyles, token } from '../../component/styles.ts';
import { stepWord } from '../step-word.ts';

/**
 * One step of an `mt-steps`. While another one shows it is hidden, and its fields keep their values.
 *
 * @tag mt-step
 * @attr {boolean} hidden - It is skipped, as a disabled one is.
 * @slot - The fields, and any other content.
 * @csspart heading - The heading, which takes focus when the user comes to this step.
 * @csspart content - The box around the content.
 * @cssstate inactive - Another step shows.
 */
export class MtStep extends MtBase {
  static override styles: CSSResultGroup = [
    stillStyles,
    css`
      :host {
        display: block;
      }
      :host(:state(inactive)) {
        display: none !important;
      }
      [part='heading'] {
        margin-bottom: ${token('space.medium')};
        outline: none;
        font-size: ${token('text.size.xlarge')};
        font-weight: ${token('text.weight.bold')};
        line-height: ${token('text.leading.tight')};
        overflow-wrap: anywhere;
        scroll-margin-top: 4em;
      }
      [part='content'] {
        display: flex;
        flex-direction: column;
        gap: ${token('space.large')};
      }
      ::slotted(:is(button, mt-button)) {
        align-self: start;
      }
    `,
  ];
  static override properties: PropertyDeclarations = {
    heading: reflected(''),
    level: reflected(2),
    disabled: reflected(false),
  };

  /** Its title, which also names it in the progress. Default "Step 2". */
  declare heading: string;
  /** The level of its heading. */
  declare level: number;
  /** It is skipped. Its fields are still validated and posted, unless they are disabled too. */
  declare disabled: boolean;

  readonly #internals = this.attachInternals();
  #number = 1;

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'hidden'];
  }

  /** @internal */
  get shownHeading(): string {
    return this.heading || stepWord(this, 'stepNumber', this.#number);
  }

  /** @internal */
  place(number: number, isShown: boolean): void {
    this.#internals.states[isShown ? 'delete' : 'add']('inactive');
    if (this.#number !== (this.#number = number)) this.requestUpdate();
  }

  override attributeChangedCallback(attribute: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(attribute, old, value);
    if (this.parentElement?.localName === 'mt-steps') (this.parentElement as Partial<MtBase>).requestUpdate?.();
  }

  /** Moves focus to its heading. */
  override focus(options?: FocusOptions): void {
    this.performUpdate();
    this.renderRoot.querySelector<HTMLElement>('[part=heading]')!.focus(options);
  }

  protected override render(): TemplateResult {
    return html`<div part="heading" role="heading" aria-level=${this.level} tabindex="-1">${this.shownHeading}</div>
      <div part="content"><slot></slot></div>`;
  }
}

define('mt-step', MtStep);

declare global {
  interface HTMLElementTagNameMap {
    'mt-step': MtStep;
  }
}
