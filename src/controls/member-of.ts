/** A member of a node, even where that is a form with a control of the same name. */
export const memberOf = <Host extends Node, Name extends keyof Host>(node: Host, name: Name): Host[Name] =>
  Reflect.get(Object.getPrototypeOf(node) as Host, name, node);
