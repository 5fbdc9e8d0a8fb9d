import { css } from 'lit';
import { token } from '../../../component/styles.ts';

/** The layout of what `mt-fields` renders in the light DOM. Any rule of the page's beats these. */
export const generatedStyles = css`
  :where(mt-fields:not([hidden])) {
    display: block;
  }
  :where(mt-fields:not([native])) {
    margin-bottom: 1.5em;
    font: ${token('text.size.medium')} / ${token('text.leading.normal')} ${token('font.family')};
    color: ${token('color.text')};
    overflow-wrap: anywhere;
  }
  :where(mt-fields:not([hidden], [native]), mt-fields:not([native]) fieldset) {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: ${token('space.large')};
  }
  :where(mt-fields:not([native]) fieldset) {
    min-width: 0;
    margin: 0;
    padding: 1em min(1em, 3%);
    border: 1px solid ${token('color.divider')};
    border-radius: ${token('radius.medium')};
  }
  :where(mt-fields:not([native]) legend) {
    padding: 0 0.375em;
    margin-inline: -0.375em;
    font-weight: ${token('text.weight.medium')};
  }
  :where(mt-fields fieldset > p) {
    margin: -0.5em 0;
    color: ${token('color.text-dim')};
    font-size: ${token('text.size.small')};
  }
  :where(mt-fields:not([native]) [data-errors-of]) {
    margin: -0.5em 0;
    color: ${token('color.danger')};
    font-size: ${token('text.size.small')};
  }
  :where(mt-fields:not([native]) :is(div[data-row], [data-entry])) {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 0.25em;
  }
  :where(mt-fields:not([native]) div[data-row]) {
    margin-bottom: ${token('space.medium')};
  }
  /* The buttons of a row that is one field stand beside it, where there is room. */
  :where(
    mt-fields :is(div[data-row], [data-entry]):has(> :is(mt-input, mt-number, mt-select, mt-checkbox) + [data-actions])
  ) {
    display: flex;
    flex-wrap: wrap;
    align-items: end;
    justify-content: end;
  }
  :where(mt-fields :is(div[data-row], [data-entry]) > :first-child) {
    flex: 1 1 9em;
    min-width: 0;
  }
  :where(mt-fields fieldset > [data-actions]:not([data-adder])) {
    margin-block: -1em -0.5em;
  }
  :where(mt-fields [data-clearable]) {
    display: flex;
    align-items: start;
    gap: 0.25em;
  }
  :where(mt-fields [data-clearable] > button) {
    margin-block: -0.375em;
  }
  :where(mt-fields [data-json])::part(input) {
    font-family: ui-monospace, monospace;
  }
  :where(mt-fields [data-actions]) {
    display: flex;
    align-items: end;
    justify-content: end;
    gap: 0.25em;
  }
  :where(mt-fields:not([native]) [data-adder] > :first-child) {
    flex: 1;
  }
  :where(mt-fields fieldset > mt-button, mt-fields > mt-button) {
    justify-self: start;
  }
  :where(mt-fields [data-icon]) {
    display: grid;
    flex: none;
    place-content: center;
    width: 2.25em;
    height: 2.25em;
    padding: 0;
    border: 0;
    border-radius: ${token('radius.medium')};
    background: none;
    color: ${token('color.text-dim')};
    font: inherit;
  }
  :where(mt-fields [data-icon]:enabled:hover) {
    background: ${token('color.divider')};
    color: ${token('color.text')};
    cursor: pointer;
  }
  :where(mt-fields [data-icon]:focus-visible) {
    outline: 2px solid ${token('color.primary')};
  }
  :where(mt-fields [data-icon]:disabled) {
    opacity: 0.35;
  }
  :where(mt-fields :is(mt-button, [data-icon]) svg) {
    width: 1.125em;
    fill: none;
    stroke: currentColor;
    stroke-width: 2;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
`;
