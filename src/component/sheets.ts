import type { CSSResult, CSSResultOrNative } from 'lit';

/** A style as a sheet for a document of `view`, which takes none that another window made. */
export function sheetFor(style: CSSResultOrNative, view: typeof window): CSSStyleSheet {
  const own = (style as CSSResult).styleSheet ?? (style as CSSStyleSheet);
  if (view === window) return own;
  const copy = new view.CSSStyleSheet();
  copy.replaceSync((style as CSSResult).cssText ?? [...own.cssRules].map((rule) => rule.cssText).join(''));
  return copy;
}

export function copyStyles(element: Element, styles: CSSResultOrNative[]): void {
  const {
    shadowRoot,
    ownerDocument: { defaultView },
  } = element;
  if (shadowRoot && defaultView) shadowRoot.adoptedStyleSheets = styles.map((style) => sheetFor(style, defaultView));
}
