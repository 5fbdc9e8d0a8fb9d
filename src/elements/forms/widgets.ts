import { html, nothing, type TemplateResult } from 'lit';
import { attributesOf } from '../../schema/attributes.ts';
import { branchOf } from '../../schema/branch.ts';
import { choicesOf } from '../../schema/choices.ts';
import { isMultipleOf } from '../../schema/multiple-of.ts';
import { annotationsOf } from '../../schema/valibot/annotations.ts';
import { isRequired, type Shape } from '../../schema/valibot/shape.ts';
import '../fields/mt-checkbox.ts';
import '../fields/mt-input.ts';
import '../fields/mt-number.ts';
import '../fields/mt-radio-group.ts';
import '../fields/mt-textarea.ts';
import { humanize, labelOf } from './labels.ts';

export interface WidgetPlace {
  name: string;
  key: string | number;
  initial: unknown;
  /** Inside an optional object, which may be left blank as a whole. */
  isOptional: boolean;
}

const or = (value: unknown) => value ?? nothing;

/** The field for one value. `v.metadata({ widget, placeholder, autocomplete })` has a say in it. */
export function renderWidget(outer: Shape, { name, key, initial, isOptional }: WidgetPlace): TemplateResult {
  const shape = branchOf(outer, undefined);
  const { description: hint, metadata } = annotationsOf(outer);
  const { widget, placeholder, autocomplete } = metadata;
  const attributes = attributesOf(shape);
  const label = labelOf(outer, key);
  const choices = shape.kind === 'boolean' ? undefined : choicesOf(shape.kind === outer.kind ? outer : shape);
  const required =
    !isOptional && isRequired(outer) && (choices ? isRequired(shape) && !shape.hasFallback : attributes.required);

  if (widget === 'hidden') return html`<input type="hidden" name=${name} />`;
  if (shape.kind === 'boolean') {
    return html`<mt-checkbox name=${name} label=${label} hint=${or(hint)} ?required=${required}></mt-checkbox>`;
  }
  if (choices) {
    const options = choices.map(
      (choice) => html`<option value=${choice.value}>${choice.label ?? humanize(choice.name)}</option>`,
    );
    return html`<mt-radio-group name=${name} label=${label} hint=${or(hint)} ?required=${required}
      >${options}</mt-radio-group
    >`;
  }
  const { min, max, step, minLength, maxLength } = attributes;
  if (shape.kind === 'number') {
    // With no `min`, steps count from the default, which must then be on one.
    const isOnStep = step && (min !== undefined || typeof initial !== 'number' || isMultipleOf(initial, step));
    return html`<mt-number
      name=${name}
      label=${label}
      hint=${or(hint)}
      ?required=${required}
      placeholder=${or(placeholder)}
      min=${or(min)}
      max=${or(max)}
      step=${isOnStep ? step : 'any'}
    ></mt-number>`;
  }
  if (widget === 'textarea') {
    return html`<mt-textarea
      name=${name}
      label=${label}
      hint=${or(hint)}
      ?required=${required}
      placeholder=${or(placeholder)}
      minlength=${or(minLength)}
      maxlength=${or(maxLength)}
      ?show-count=${maxLength !== undefined}
    ></mt-textarea>`;
  }
  const type = widget ?? attributes.type;
  return html`<mt-input
    name=${name}
    label=${label}
    hint=${or(hint)}
    ?required=${required}
    type=${type}
    placeholder=${or(placeholder)}
    autocomplete=${or(autocomplete)}
    inputmode=${or(attributes.inputMode)}
    minlength=${or(minLength)}
    maxlength=${or(maxLength)}
    pattern=${or(shape.kind === 'string' ? attributes.pattern : undefined)}
    min=${or(min)}
    max=${or(max)}
    step=${or(step)}
    ?revealable=${type === 'password'}
  ></mt-input>`;
}
