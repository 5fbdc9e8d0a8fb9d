import {
  css,
  html,
  nothing,
  type CSSResultGroup,
  type PropertyDeclarations,
  type PropertyValues,
  type TemplateResult,
} from 'lit';
import { live } from 'lit/directives/live.js';
import { reflected } from '../../../component/reflected.ts';
import { token } from '../../../component/styles.ts';
import { announceEdit } from '../../../controls/edit-events.ts';
import { groupsOf, indexOfOption, offeredOf, type Option } from '../../options.ts';
import { checkStyles } from '../checks/check.styles.ts';
import type { MtCheckableField } from '../checks/checkable-field.ts';
import { MtChoiceField } from './choice-field.ts';
import { MtFieldBase } from '../base/field.ts';
import { FOLLOW_GROUP, GROUP, type Group } from '../base/protocol.ts';
import { refuseIfReadOnly } from '../base/read-only.ts';

/**
 * Radios or checkboxes that are one field. It draws them from its options, or drives those that are its children.
 *
 * @slot - `mt-radio` or `mt-checkbox` children, with values and no names.
 * @csspart option - The row of one choice.
 * @csspart input - The native control of one choice.
 * @csspart group-label - The label of an `<optgroup>`.
 */
export abstract class MtGroupField<Value extends string | string[]> extends MtChoiceField<Value> implements Group {
  static override styles: CSSResultGroup = [
    MtFieldBase.styles,
    checkStyles,
    css`
      [role] {
        display: flex;
        flex-flow: column wrap;
        gap: ${token('space.tiny')} ${token('space.large')};
      }
      :host([orientation='horizontal']) [role] {
        flex-direction: row;
      }
      [part='group-label'] {
        color: ${token('color.text-dim')};
        font-size: ${token('text.size.small')};
      }
      ::slotted(option),
      ::slotted(optgroup) {
        display: none;
      }
      :host([size='small']) ::slotted(:not([size], [slot])),
      :host([size='large']) ::slotted(:not([size], [slot])) {
        font-size: inherit;
      }
      :host(:disabled) ::slotted(*) {
        opacity: 1;
      }
    `,
  ];
  static override properties: PropertyDeclarations = { orientation: reflected('vertical') };

  /** The direction that the choices run in. */
  declare orientation: 'vertical' | 'horizontal';

  /** @internal */
  readonly [GROUP] = {
    refresh: () => {
      this.#memberOptions = undefined;
      this.sync();
    },
    choose: (value: string, isChosen: boolean) => {
      this.choose(value, isChosen);
      this.sync();
    },
  };

  #memberOptions?: Option[];
  /** The options that `inputs` stand for. */
  #drawn: readonly Option[] = [];

  get #kind(): 'checkbox' | 'radio' {
    return this.isMultiple ? 'checkbox' : 'radio';
  }

  get #members(): MtCheckableField[] {
    return [...this.querySelectorAll<MtCheckableField>(`mt-${this.#kind}`)].filter((member) => FOLLOW_GROUP in member);
  }

  /** The native controls that it draws itself. */
  protected get inputs(): HTMLInputElement[] {
    return [...(this.shadowRoot?.querySelectorAll('input') ?? [])];
  }

  protected get anchor(): HTMLElement | undefined {
    const enabled = [...this.inputs, ...this.#members].filter((control) => !control.disabled && !control.hidden);
    return (!this.isMultiple && enabled.find((control) => control.checked)) || enabled[0];
  }

  protected override readOptions(): readonly Option[] {
    this.#memberOptions ??= this.#members.map(({ value, disabled, defaultChecked }) => ({
      value,
      label: '',
      disabled,
      selected: defaultChecked,
    }));
    return this.#memberOptions.length ? this.#memberOptions : super.readOptions();
  }

  protected override readEdit({ target }: Event): void {
    const input = target as HTMLInputElement;
    if (input.localName === 'input') this.choose(input.value, input.checked, this.#drawn[this.inputs.indexOf(input)]);
  }

  protected override sync(): void {
    super.sync();
    const { values } = this;
    for (const member of this.#members) member[FOLLOW_GROUP](values.includes(member.value), this.isDisabled);
  }

  /** The native controls are used again for other options, so focus must move with its own. */
  protected override update(changes: PropertyValues): void {
    const index = this.shadowRoot?.activeElement
      ? this.inputs.indexOf(this.shadowRoot.activeElement as HTMLInputElement)
      : -1;
    const focused = this.#drawn[index];
    super.update(changes);
    if (!focused) return;
    const found = indexOfOption(this.#drawn, focused, index);
    const at = found < 0 ? Math.min(index, this.#drawn.length - 1) : found;
    const { inputs } = this;
    [...inputs.slice(at), ...inputs.reverse()].find(({ disabled }) => !disabled)?.focus({ preventScroll: true });
  }

  protected override updated(): void {
    this.describe(this.renderRoot.querySelector('[part=control]')!);
  }

  /** A member's edit is the group's, so listeners find the group's value on the event's target. */
  #relay(event: Event): void {
    if (!this.#members.includes(event.target as MtCheckableField)) return;
    event.stopPropagation();
    announceEdit((event.currentTarget as Element).parentNode!, event.type as 'input' | 'change');
  }

  protected handleKeydown?(event: KeyboardEvent): void;

  protected renderControl(): TemplateResult {
    const values = new Set(this.values);
    const [single] = this.selection;
    const renderOption = (option: Option) =>
      html`<label part="option" class="choice"
        ><input
          part="input"
          type=${this.#kind}
          name="choice"
          .value=${option.value}
          .checked=${live(this.isMultiple ? values.has(option.value) : option === single)}
          ?disabled=${option.disabled || this.isDisabled}
          ?readonly=${this.readOnly}
          aria-readonly=${(this.isMultiple && this.readOnly) || nothing}
          @click=${refuseIfReadOnly}
        />${option.label}</label
      >`;
    const groups = groupsOf((this.#drawn = offeredOf(super.readOptions()))).map(({ label, options }) =>
      label === undefined
        ? options.map(renderOption)
        : html`<div role="group" aria-label=${label}>
            <span part="group-label" aria-hidden="true">${label}</span>${options.map(renderOption)}
          </div>`,
    );
    return html`${this.renderLabel()}
      <div
        part="control"
        role=${this.isMultiple ? 'group' : 'radiogroup'}
        .ariaRequired=${this.isMultiple ? null : String(this.required)}
        aria-readonly=${(!this.isMultiple && this.readOnly) || nothing}
        @keydown=${(event: KeyboardEvent) => this.handleKeydown?.(event)}
      >
        ${groups}<slot @input=${this.#relay} @change=${this.#relay}></slot>
      </div>`;
  }
}
