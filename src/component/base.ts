import { adoptStyles, LitElement, type CSSResultGroup, type PropertyDeclaration } from 'lit';
import { reflectedAccessors, type ReflectedDeclaration } from './reflected.ts';
import { isOnServer, prepareForServer } from './server.ts';
import { acceptSignal } from './signal-property.ts';

/**
 * Lit, with properties that reflect as native ones do, and six that take a signal. It leaves out
 * the signals library, which a lone field can do without.
 */
export class MtBase extends LitElement {
  /** Reflected properties by their attributes, which hold their values. */
  private static reflectedNames?: Record<string, string>;

  protected static override getPropertyDescriptor(name: string, key: string | symbol, options: PropertyDeclaration) {
    if (!('absent' in options)) return super.getPropertyDescriptor(name, key, options);
    const attribute = (options.attribute as string | undefined) ?? name.toLowerCase();
    this.reflectedNames = { ...this.reflectedNames, [attribute]: name };
    const accessors = reflectedAccessors(attribute, options as ReflectedDeclaration);
    // A framework that finds no property of an attribute's name would write `show-count="false"`, which means on.
    if (!(attribute in this.prototype)) Object.defineProperty(this.prototype, attribute, accessors);
    return accessors;
  }

  /** Lit calls this once for each class, when its accessors are all in place. */
  protected static override finalizeStyles(styles?: CSSResultGroup) {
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
    adoptStyles(root, (this.constructor as typeof MtBase).elementStyles);
    return root;
  }

  /** Whether a child is assigned to the slot of this name. */
  protected hasSlotted(name: string): boolean {
    return !!this.querySelector(`:scope>[slot=${name}]`);
  }
}

if (isOnServer) MtBase.addInitializer(prepareForServer);
