// A widget needs only a `value`, and an `input` or `change` event.
const SEATS = ['A', 'B'].flatMap((row) => [1, 2, 3, 4].map((place) => ({ row, place })));

class SeatPicker extends HTMLElement {
  #value;
  #legend = document.createElement('legend');
  #buttons = SEATS.map((seat) =>
    Object.assign(document.createElement('button'), {
      type: 'button',
      textContent: seat.row + seat.place,
      onclick: () => {
        this.value = seat;
        this.dispatchEvent(new Event('change', { bubbles: true }));
      },
    }),
  );

  get value() {
    return this.#value;
  }

  set value(seat) {
    this.#value = seat;
    SEATS.forEach(({ row, place }, at) => (this.#buttons[at].ariaPressed = row === seat?.row && place === seat?.place));
  }

  set label(text) {
    this.#legend.textContent = text;
  }

  connectedCallback() {
    if (!this.firstChild) this.appendChild(document.createElement('fieldset')).append(this.#legend, ...this.#buttons);
  }

  focus() {
    this.#buttons[0].focus();
  }
}

customElements.define('seat-picker', SeatPicker);
