import { unsafeCSS, type CSSResult } from 'lit';

/** Styles that give a CSS property of the host one value for each keyword of an attribute. */
export const keywords = (attribute: string, property: string, values: Record<string, string | CSSResult>): CSSResult =>
  unsafeCSS(
    Object.entries(values)
      .map(([keyword, value]) => `:host([${attribute}='${keyword}']){${property}:${value.toString()}}`)
      .join(''),
  );
