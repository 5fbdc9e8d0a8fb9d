import { LitElement, type PropertyDeclaration } from 'lit';
import { reflectedAccessors, type ReflectedDeclaration } from './reflected.ts';

/** Lit, with properties that reflect as native ones do. It leaves out signals, which a lone field can do without. */
export class MtBase extends LitElement {
  /** Reflected properties by their attributes, which hold their values. */
  private static reflectedNames?: Record<string, string>;

  protected static override getPropertyDescriptor(name: string, key: string | symbol, options: PropertyDeclaration) {
    if (!('absent' in options)) return super.getPropertyDescriptor(name, key, options);
    const attribute = (options.attribute as string | undefined) ?? name.toLowerCase();
    this.reflectedNames = { ...this.reflectedNames, [attribute]: name };
    return reflectedAccessors(attribute, options as ReflectedDeclaration);
  }

  override attributeChangedCallback(attribute: string, old: string | null, value: string | null): void {
    const name = (this.constructor as typeof MtBase).reflectedNames?.[attribute];
    if (!name) super.attributeChangedCallback(attribute, old, value);
    // Lit only needs an old value that differs from the new one; a reflected property is never null.
    else if (old !== value) this.requestUpdate(name, null);
  }

  /** Whether a child is assigned to the slot of this name. */
  protected hasSlotted(name: string): boolean {
    return !!this.querySelector(`:scope>[slot=${name}]`);
  }
}
