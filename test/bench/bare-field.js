// The least that a labelled, form-associated field in Lit can do: the floor for any kit.
import { css, html, LitElement } from 'lit';

class BareField extends LitElement {
  static formAssociated = true;
  static properties = { label: {}, value: {} };
  static styles = css`
    :host {
      display: block;
    }
  `;

  #internals = this.attachInternals();

  updated() {
    const input = this.renderRoot.querySelector('input');
    this.#internals.setFormValue(this.value);
    this.#internals.setValidity(input.validity, input.validationMessage, input);
  }

  render() {
    const read = (event) => (this.value = event.target.value);
    // prettier-ignore
    return html`<label>${this.label}<input .value=${this.value} @input=${read} /></label>`;
  }
}

customElements.define('bare-field', BareField);
