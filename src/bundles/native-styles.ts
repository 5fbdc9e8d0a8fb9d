// The build writes this out as native.css: the kit's look for what `renderFields` and `<mt-fields native>` draw.
import { css, unsafeCSS } from 'lit';
import { token } from '../component/styles.ts';

const COUNTS = unsafeCSS(
  Array.from(
    { length: 12 },
    (_, at) => `[data-mt-columns="${at + 1}"]{--_columns:${at + 1}}[data-mt-span="${at + 1}"]{--_span:${at + 1}}`,
  ).join(''),
);

export const nativeStyles = css`
  @layer mt-native {
    ${COUNTS}
    .mt-fields {
      margin-bottom: 1.5em;
      color: ${token('color.text')};
      font: ${token('text.size.medium')} / ${token('text.leading.normal')} ${token('font.family')};
      overflow-wrap: anywhere;
      accent-color: ${token('color.primary')};
      fieldset {
        min-width: 0;
        margin: 0;
        padding: 0;
        border: 0;
      }
      .mt-group {
        padding: 1em min(1em, 3%);
        border: 1px solid ${token('color.divider')};
        border-radius: ${token('radius.medium')};
      }
      :focus-visible {
        outline: 2px solid ${token('color.primary')};
      }
    }
    .mt-fields,
    .mt-group,
    .mt-columns > div {
      display: grid;
      grid-template-columns: minmax(0, 1fr);
      align-items: start;
      gap: ${token('space.large')};
    }
    .mt-label,
    .mt-table th {
      font-size: ${token('text.size.small')};
      font-weight: ${token('text.weight.medium')};
    }
    .mt-field > .mt-label {
      display: block;
      width: fit-content;
      margin-bottom: ${token('space.tiny')};
      padding: 0;
    }
    .mt-group > .mt-label {
      margin-inline: -0.375em;
      padding: 0 0.375em;
      font-size: inherit;
    }
    [data-required] > .mt-label::after {
      content: '\\a0*' / '';
      color: ${token('color.danger')};
    }
    .mt-control {
      max-width: 100%;
      color: inherit;
      font: inherit;
    }
    .mt-control:not([type='checkbox'], [type='radio'], [type='range'], [type='file']) {
      display: block;
      box-sizing: border-box;
      width: 100%;
      min-height: ${token('control.height')};
      padding: 0.375em ${token('space.medium')};
      border: 1px solid ${token('color.border')};
      border-radius: ${token('radius.medium')};
      outline-offset: -1px;
      background: ${token('color.background')};
      &:is([readonly], :disabled) {
        background: ${token('color.surface')};
      }
      &[aria-invalid] {
        border-color: ${token('color.danger')};
        outline-color: ${token('color.danger')};
      }
    }
    textarea.mt-control {
      height: calc(3lh + 1em);
      resize: vertical;
    }
    .mt-control[type='range'] {
      width: 100%;
      margin-inline: 0;
    }
    .mt-option {
      display: flex;
      gap: ${token('space.small')};
      width: fit-content;
      > input {
        flex: none;
        width: 1.125em;
        height: 1lh;
        margin: 0;
      }
      + .mt-option {
        margin-top: ${token('space.tiny')};
      }
    }
    .mt-hint,
    .mt-error {
      color: ${token('color.text-dim')};
      font-size: ${token('text.size.small')};
      font-weight: normal;
      .mt-field > & {
        margin-top: ${token('space.tiny')};
      }
      .mt-group > & {
        margin-block: -0.5em;
      }
    }
    .mt-error {
      color: ${token('color.danger')};
    }
    .mt-errors {
      padding: ${token('space.medium')};
      border: 1px solid;
      border-radius: ${token('radius.medium')};
      color: ${token('color.danger')};
    }
    .mt-actions {
      display: flex;
      flex-wrap: wrap;
      align-items: center;
      min-height: ${token('control.height')};
      :is(.mt-row, .mt-entry, .mt-group) > &:not([data-adder]) {
        justify-content: end;
      }
      .mt-group > & {
        margin-block: -0.75em;
      }
      > .mt-control {
        flex: 1;
      }
      > .mt-error {
        flex-basis: 100%;
      }
      > button {
        min-width: 2.25em;
        min-height: 2.25em;
        padding: 0 ${token('space.small')};
        border: 0;
        border-radius: ${token('radius.medium')};
        background: none;
        color: ${token('color.primary')};
        font: inherit;
        font-size: ${token('text.size.small')};
        font-weight: ${token('text.weight.medium')};
        &:enabled:hover {
          background: ${token('color.surface-hover')};
          cursor: pointer;
        }
        &:disabled {
          opacity: 0.35;
        }
      }
    }
    .mt-columns,
    .mt-table {
      container-type: inline-size;
    }
    .mt-table > table {
      width: 100%;
      border-collapse: collapse;
      table-layout: fixed;
      :is(th, td) {
        padding: 0.25em;
        text-align: start;
        vertical-align: top;
      }
    }
    @container (width >= 28em) {
      .mt-columns > div {
        grid-template-columns: repeat(var(--_columns), minmax(0, 1fr));
        > :not(.mt-field) {
          grid-column: 1 / -1;
        }
        > [data-mt-span] {
          grid-column: span var(--_span);
        }
      }
    }
    @container (width >= 32em) {
      .mt-table th:last-child {
        width: 12em;
      }
      /* The header says it to the eye, and the label to a screen reader. */
      .mt-table :is(th:last-child > span, td > .mt-field > label.mt-label, td > div.mt-field > .mt-option > span) {
        position: absolute;
        width: 1px;
        height: 1px;
        overflow: hidden;
        clip-path: inset(50%);
      }
    }
    @container (width < 32em) {
      .mt-table thead {
        display: none;
      }
      .mt-table tbody > tr {
        display: grid;
        grid-template-columns: minmax(0, 1fr);
        border-bottom: 1px solid ${token('color.divider')};
      }
    }
  }
`;
