const TIPS = {
  Sharpening: 'Hone little and often. An edge that reflects light is blunt.',
  Rust: 'Wipe steel dry after use, and give it a thin coat of oil.',
  Storage: 'Keep edges apart, so that they cannot knock against each other.',
};

const create = (tag, properties) => Object.assign(document.createElement(tag), properties);

customElements.define(
  'care-guide',
  class extends HTMLElement {
    connectedCallback() {
      this.replaceChildren(
        create('h1', { textContent: 'Care guide' }),
        create('p', { textContent: 'The code of this page is loaded on the first visit.' }),
        ...Object.entries(TIPS).flatMap(([title, tip]) => [
          create('h2', { id: title.toLowerCase(), textContent: title }),
          create('p', { textContent: tip }),
        ]),
      );
    }
  },
);
