/**
 * The key of the one method through which Merlon's own packages reach what a public class does not
 * offer to users, such as a key's bytes without a copy.
 */
export const INTERNAL: unique symbol = /* @__PURE__ */ Symbol("internal");

/** The key of the method that ends a message with its last part: see `finishWith`. */
export const FINISH_WITH: unique symbol = /* @__PURE__ */ Symbol("finishWith");
