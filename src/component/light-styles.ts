import type { CSSResult } from 'lit';

/** Styles what an element renders in the light DOM, in whichever tree it stands. Safe under a strict CSP. */
export function adoptLightStyles(element: Element, styles: CSSResult): void {
  const root = element.getRootNode() as Partial<DocumentOrShadowRoot>;
  const sheet = styles.styleSheet!;
  if (root.adoptedStyleSheets?.includes(sheet) === false) root.adoptedStyleSheets.push(sheet);
}
