import { untracked } from '@preact/signals-core';
import { css, html, nothing, type CSSResultGroup, type PropertyDeclarations } from 'lit';
import { define } from '../../component/define.ts';
import { reflected } from '../../component/reflected.ts';
import { baseStyles, token } from '../../component/styles.ts';
import { revealElement } from '../../controls/reveal.ts';
import { inDocumentOrder } from '../../form/controls.ts';
import { labelOf } from '../../plan/labels.ts';
import { word } from '../words.ts';
import type { Bindings } from './binding/bindings.ts';
import { errorBoxStyles } from './errors/error-box.styles.ts';
import { failingGroups, isUnreachable } from './errors/form-errors.ts';
import { MtFormPart } from './host/form-part.ts';
import { visibleLabelOf } from './errors/labels.ts';

interface Problem {
  target: HTMLElement;
  label: string;
  /** Read in a render, so that the line goes when the field is mended. */
  message: () => string | null | undefined;
}

/**
 * Lists a form's errors as links to their fields, after a failed submit or a server's reply.
 *
 * @tag mt-error-summary
 * @csspart error - The box.
 * @csspart heading - The heading.
 * @csspart link - The link to one field.
 */
export class MtErrorSummary extends MtFormPart {
  static override styles: CSSResultGroup = [
    baseStyles,
    errorBoxStyles,
    css`
      :host {
        display: block;
      }
      h2 {
        margin: 0;
        color: ${token('color.text')};
        font: inherit;
        font-weight: ${token('text.weight.medium')};
      }
      ul {
        margin: 0.25em 0 0;
        padding-inline-start: 1.25em;
      }
      a {
        color: inherit;
        text-underline-offset: 0.15em;
      }
    `,
  ];
  static override properties: PropertyDeclarations = { heading: reflected('') };

  /** Replaces "There are 2 problems". */
  declare heading: string;

  #found?: { bindings: Bindings; reports: number; problems: Problem[] };

  #problemsOf(bindings: Bindings): Problem[] {
    // The form is searched only when errors are raised at once, never for a keystroke.
    const reports = bindings.form.reports.value;
    if (this.#found?.bindings !== bindings || this.#found.reports !== reports) {
      this.#found = { bindings, reports, problems: untracked(() => findProblems(bindings)) };
    }
    return this.#found.problems;
  }

  protected override render(): unknown {
    const { connection } = this;
    const general = connection?.formErrors.value ?? [];
    const problems = (connection ? this.#problemsOf(connection.bindings) : []).filter(({ message }) => message());
    const count = general.length + problems.length;
    if (!count) return nothing;
    const renderLink = ({ target, label, message }: Problem) => {
      const go = (event: Event) => {
        event.preventDefault();
        revealElement(target);
        target.focus();
        target.scrollIntoView({ block: 'center' });
      };
      // An id that the kit made up does not outlast a morph.
      const id = target.id.replace(/^mt-[a-z-]*\d+$/, '');
      return html`<li><a part="link" href="#${id}" @click=${go}>${label && `${label}: `}${message()}</a></li>`;
    };
    return html`<div part="error" role="group" aria-labelledby="heading" tabindex="-1">
      <h2 part="heading" id="heading">${this.heading || word(this, 'problems', count)}</h2>
      <ul>
        ${general.map((message) => html`<li>${message}</li>`)}${problems.map(renderLink)}
      </ul>
    </div>`;
  }

  override focus(options?: FocusOptions): void {
    this.performUpdate();
    this.renderRoot.querySelector<HTMLElement>('[part=error]')?.focus(options);
  }
}

function findProblems(bindings: Bindings): Problem[] {
  const problems: Problem[] = [];
  for (const { errors, controls, node, path } of bindings.all) {
    const target = errors.invalid[0] ?? controls.findLast(({ type }) => type !== 'hidden');
    const holder = target?.closest('mt-field') ?? target;
    const message = () => {
      // An edit drops a server's `error` attribute, and changes the node.
      node?.track();
      const shown = errors.message.value;
      return holder.getAttribute('error') || shown;
    };
    if (!target || !message()) continue;
    problems.push({
      target,
      message,
      label: visibleLabelOf(target) || (node ? labelOf(node.shape, node.key) : (path.at(-1) ?? '')).toString(),
    });
  }
  for (const [node, target] of failingGroups(bindings)) {
    problems.push({ target, label: labelOf(node.shape, node.key), message: () => node.track().errors?.[0] });
  }
  // What cannot be brought into sight is among the form's own messages.
  return problems.filter(({ target }) => !isUnreachable(target)).sort((a, b) => inDocumentOrder(a.target, b.target));
}

define('mt-error-summary', MtErrorSummary);

declare global {
  interface HTMLElementTagNameMap {
    'mt-error-summary': MtErrorSummary;
  }
}
