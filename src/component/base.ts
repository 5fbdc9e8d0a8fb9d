import { adoptStyles, LitElement, type CSSResultGroup, type PropertyValues } from 'lit';
import { reflectedAccessors, type ReflectedDeclaration } from './reflected.ts';
import { isOnServer, prepareForServer } from './server.ts';
import { acceptSignal } from './signal-property.ts';

/**
 * Lit, with properties that reflect as native ones do, and six that take a signal. It leaves out
 * the signals library, which a lone field can do without.
 */
export class MtBase extends LitElement {
  /** Reflected properties by their attributes, which hold their values. */
  declare private static reflectedNames?: Record<string, string>;

  /** Lit calls this once for each class, when its accessors are all in place. */
  protected static override finalizeStyles(styles?: CSSResultGroup) {
    const parent = Object.getPrototypeOf(this) as typeof MtBase;
    for (const [name, options] of this.elementProperties as Map<string, ReflectedDeclaration>) {
      if (!('absent' in options) || options === parent.elementProperties.get(name)) continue;
      const attribute = options.attribute ?? name.toLowerCase();
      const accessors = reflectedAccessors(attribute, options);
      this.reflectedNames = { ...this.reflectedNames, [attribute]: name };
      Object.defineProperty(this.prototype, name, accessors);
      // A framework that finds no property of an attribute's name would write `show-count="false"`, which means on.
      if (!(attribute in this.prototype)) Object.defineProperty(this.prototype, attribute, accessors);
    }
    // The first three go both ways.
    ['value', 'checked', 'pressed', 'disabled', 'content', 'src'].forEach((name, index) =>
      acceptSignal(this.prototype, name, index < 3),
    );
    return super.finalizeStyles(styles);
  }

  override attributeChangedCallback(attribute: string, old: string | null, value: string | null): void {
    const name = (this.constructor as typeof MtBase).reflectedNames?.[attribute];
    if (!name) super.attributeChangedCallback(attribute, old, value);
    // Lit only needs an old value that differs from the new one; a reflected property is never null.
    else if (old !== value) this.requestUpdate(name, null);
  }

  /** A server sees neither children nor the page's language, so what it drew is drawn again, before the next paint. */
  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    const root = this.shadowRoot ?? this.attachShadow((this.constructor as typeof MtBase).shadowRootOptions);
    if (root.activeElement) queueMicrotask(() => this.focus());
    root.replaceChildren();
    this.adoptedCallback();
    return root;
  }

  /**
   * An element that moves to another document loses its sheets.
   * @internal
   */
  adoptedCallback(): void {
    const { elementStyles } = this.constructor as typeof MtBase;
    if (this.ownerDocument !== document)
      void import('./sheets.ts').then((module) => module.copyStyles(this, elementStyles));
    else if (this.shadowRoot) adoptStyles(this.shadowRoot, elementStyles);
  }

  /** A browser's translator puts a `<font>` in the place of each text node, and Lit then writes its `data` on that. */
  protected override update(changes: PropertyValues): void {
    super.update(changes);
    if (this.hasUpdated)
      for (const font of this.renderRoot.querySelectorAll('font'))
        if ('data' in font) font.replaceWith(font.data as string);
  }

  /** Whether a child is assigned to the slot of this name. */
  protected hasSlotted(name: string): boolean {
    return !!this.querySelector(`:scope>[slot=${name}]`);
  }
}

if (isOnServer) MtBase.addInitializer(prepareForServer);
