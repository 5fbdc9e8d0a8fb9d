import { html, nothing, type TemplateResult } from 'lit';

/**
 * Stands in for a field's native control on a server, and renders as the markup of one. The field takes that
 * control over in the browser, with whatever was typed into it.
 */
export class ServerControl {
  readonly validity = {};
  type?: string;
  role?: string;
  /** Unset until a property of the field sets them: a server tells an element nothing of its attributes. */
  checked?: boolean;
  #value?: string;

  constructor(
    readonly host: Element,
    readonly tag: 'input' | 'textarea',
  ) {}

  get value(): string {
    return this.#value ?? this.host.getAttribute('value') ?? '';
  }

  set value(value: string) {
    this.#value = value;
  }

  addEventListener(): void {}

  /** Lit renders any iterable. */
  *[Symbol.iterator](): Generator<TemplateResult> {
    yield this.tag === 'input' ? this.#renderInput() : this.#renderTextarea();
  }

  #written(name: string): string | typeof nothing {
    return this.host.getAttribute(name) ?? nothing;
  }

  #renderInput(): TemplateResult {
    const { host } = this;
    const type = this.type ?? host.getAttribute('type') ?? 'text';
    // Files must pass the field's own rules, so they wait for it.
    return html`<input
      id="control"
      part="input"
      type=${type}
      role=${this.role ?? nothing}
      value=${this.value || nothing}
      aria-label=${this.#written('aria-label')}
      aria-describedby="error hint"
      placeholder=${this.#written('placeholder')}
      autocomplete=${this.#written('autocomplete')}
      ?checked=${this.checked ?? host.hasAttribute('checked')}
      ?readonly=${host.hasAttribute('readonly')}
      ?disabled=${type === 'file' || host.hasAttribute('disabled')}
    />`;
  }

  #renderTextarea(): TemplateResult {
    // Lit cannot put text into a textarea.
    if (this.value) return html`<div id="control" part="input">${this.value}</div>`;
    return html`<textarea
      id="control"
      part="input"
      rows=${this.host.getAttribute('rows') ?? 3}
      aria-label=${this.#written('aria-label')}
      aria-describedby="error hint"
      placeholder=${this.#written('placeholder')}
      ?readonly=${this.host.hasAttribute('readonly')}
      ?disabled=${this.host.hasAttribute('disabled')}
    ></textarea>`;
  }
}
