import { signal } from 'mortise/component';

export const isSignedIn = signal(false);
export const signedIn = () => isSignedIn.value || '/login';
export const double = ({ params }) => params.n * 2;

customElements.define(
  'file-page',
  class extends HTMLElement {
    set data(data) {
      this.textContent = `File ${data}`;
    }
  },
);

export default ({ params }) => `Default ${params.n}`;
