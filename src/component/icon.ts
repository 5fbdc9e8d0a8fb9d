import { html, type TemplateResult } from 'lit';

/** Draws a path from `theme/icons.ts`. It is decoration: name the control around it. */
export const icon = (path: string): TemplateResult =>
  html`<svg viewBox="0 0 24 24" aria-hidden="true"><path d=${path} /></svg>`;
