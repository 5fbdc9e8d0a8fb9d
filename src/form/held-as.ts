/** The method by which a field that rewrites the text it is given tells what its `value` would then be. */
export const HELD_AS = /* @__PURE__ */ Symbol.for('mortise.heldAs');
