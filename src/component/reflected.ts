import type { PropertyDeclaration } from 'lit';

export interface ReflectedDeclaration extends PropertyDeclaration {
  /** What the property reads while its attribute is absent. */
  absent: string | number | boolean | undefined;
  attribute?: string;
}

/**
 * Declares a property that lives in its attribute, as native ones do: setting either changes the
 * other at once, and a default is never written. The type is that of `absent`.
 */
export const reflected = (absent: string | number | boolean, attribute?: string): ReflectedDeclaration => ({
  type: absent.constructor,
  absent,
  attribute,
});

export function reflectedAccessors(attribute: string, { absent }: ReflectedDeclaration): PropertyDescriptor {
  return {
    get(this: Element) {
      const text = this.getAttribute(attribute);
      if (typeof absent === 'number') return isNaN(parseFloat(text!)) ? absent : parseFloat(text!);
      return absent === false ? text !== null : (text ?? absent);
    },
    set(this: Element, value?: string | number | boolean | null) {
      if (absent === false) this.toggleAttribute(attribute, !!value);
      else if (value == null) this.removeAttribute(attribute);
      else this.setAttribute(attribute, String(value));
    },
  };
}
