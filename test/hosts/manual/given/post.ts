import { html } from 'mortise/component';

export default () => html`<h1>A post</h1>`;
