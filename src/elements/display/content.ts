import { html, type TemplateResult } from 'lit';

/** The `content` property as text or, while it is empty, the children. */
export const renderContent = (content: string): string | TemplateResult => content || html`<slot></slot>`;
