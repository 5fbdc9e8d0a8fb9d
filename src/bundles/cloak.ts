// The build writes this out as cloak.css. Its lengths are those of the elements at their default size.
import { css, unsafeCSS } from 'lit';
import { token } from '../component/styles.ts';

const BOXES = unsafeCSS(
  'mt-input,mt-number,mt-textarea,mt-select,mt-combobox,mt-slider,mt-file,mt-calendar,mt-date-picker',
);
const LABELLED = unsafeCSS(`${BOXES.cssText},mt-field,mt-radio-group,mt-checkbox-group`);
const BUTTONS = unsafeCSS('mt-button,mt-icon-button,mt-toggle,mt-chip');
const TEXTS = unsafeCSS('mt-heading,mt-text,mt-label');

/** Until an element is defined: hides what it will not show, and holds the space that it will take. */
export const cloakStyles = css`
  @layer mt-cloak {
    :not(:defined) {
      &:is(
        mt-dialog,
        mt-drawer,
        mt-popover,
        mt-tooltip,
        mt-menu,
        mt-toast,
        mt-route,
        mt-query-sync,
        mt-leave-guard,
        mt-draft
      ) {
        display: none;
      }
      &:is(
          mt-form,
          mt-fields,
          mt-field-array,
          mt-router,
          mt-outlet,
          mt-accordion,
          mt-text,
          mt-heading,
          mt-steps,
          mt-step
        ):not([hidden]) {
        display: block;
      }
      &:is(mt-card, mt-row, mt-column, mt-stack, mt-section, mt-details, mt-controls):not([hidden]) {
        display: flex;
        flex-direction: column;
        gap: ${token('space.medium')};
        &:is(mt-row, mt-controls) {
          flex-direction: row;
          align-items: center;
        }
        &:is(mt-stack, mt-controls) {
          gap: ${token('space.small')};
        }
        &:is(mt-section) {
          gap: ${token('space.large')};
        }
        &:is(mt-details) {
          flex: auto;
          gap: ${token('space.xsmall')};
        }
        &:is(mt-card) {
          padding: calc(${token('space.large')} + 1px);
        }
      }
    }

    /* With no script, what is written inside an element is all that there will be. */
    @media (scripting) {
      :not(:defined, [hidden]) {
        &:is(
          ${LABELLED}, ${BUTTONS}, ${TEXTS}, mt-checkbox,
          mt-switch,
          mt-radio,
          mt-listbox,
          mt-tabs,
          mt-accordion-item
        ) {
          display: block;
          font: ${token('text.size.medium')} / ${token('text.leading.normal')} ${token('font.family')};
          visibility: hidden;
          &:is(mt-field, mt-tabs, ${TEXTS}) {
            visibility: inherit;
          }
        }

        &:is(mt-input, mt-number, mt-select, mt-combobox, mt-date-picker) {
          --_box: ${token('control.height')};
        }
        &:is(mt-calendar) {
          --_box: calc(19.5625em + 2px);
        }
        &:is(mt-textarea) {
          --_box: calc(3lh + 1em + 2px);
        }
        &:is(mt-slider) {
          --_box: 1.5em;
        }
        &:is(mt-file) {
          --_box: calc(1lh + 2.5em + 2px);
        }
        &:is(${BOXES}) {
          box-sizing: content-box;
          height: var(--_box);
          overflow: clip;
        }
        &:is(${LABELLED}) {
          --_note: calc(0.875 * (1lh + ${token('space.tiny')}));
          &[label] {
            padding-top: var(--_note);
          }
          &[hint] {
            padding-bottom: var(--_note);
          }
        }
        &:is(mt-radio-group, mt-checkbox-group) {
          display: grid;
          gap: ${token('space.tiny')};
          > option {
            padding: 0;
            min-height: 1lh;
            font: inherit;
          }
        }
        &:is(mt-field) {
          > :is(input:not([type='checkbox'], [type='radio'], [type='range'], [type='file'], [type='color']), select) {
            display: block;
            box-sizing: border-box;
            width: 100%;
            height: 2.5em;
            font: inherit;
          }
          > [slot] {
            display: block;
            height: var(--_note);
          }
        }

        &:is(${BUTTONS}) {
          display: inline-grid;
          place-items: center;
          min-height: 2.5em;
          padding: 0 calc(1.125em + 1px);
          box-sizing: border-box;
          vertical-align: middle;
          font-weight: ${token('text.weight.medium')};
          &:is(mt-icon-button) {
            width: 2.5em;
            padding: 0;
          }
          &:is(mt-chip) {
            min-height: 1.75em;
          }
        }

        &:is(mt-listbox) {
          max-height: 18.5em;
          padding: calc(0.25em + 1px);
          box-sizing: border-box;
          overflow: clip;
          option {
            height: 2.25em;
            padding: 0;
          }
        }
        &:is(mt-tabs) {
          padding-top: calc(1lh + 2em + 2px);
          > [slot='tab'],
          > [slot='panel'] ~ [slot='panel'] {
            display: none;
          }
        }
        &:is(mt-steps) {
          padding-block: 5.89em 3.75em;
          font: ${token('text.size.medium')} / ${token('text.leading.normal')} ${token('font.family')};
          > mt-step ~ mt-step:not(:defined),
          > [slot='submit'] {
            display: none;
          }
        }
        &:is(mt-accordion-item) {
          padding-top: calc(1lh + 1.5em + 1px);
          &[open] {
            padding-bottom: 1.25em;
          }
          &:not([open]) {
            box-sizing: content-box;
            height: 0;
            overflow: clip;
          }
        }
        &:is(mt-heading) {
          font-size: calc(${token('text.size.medium')} * 1.375);
          font-weight: ${token('text.weight.bold')};
          line-height: ${token('text.leading.tight')};
        }
        &:is(mt-label) {
          font-size: calc(${token('text.size.medium')} * 0.875);
        }
      }
    }
  }
`;
