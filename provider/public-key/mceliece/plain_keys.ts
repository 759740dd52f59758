import { der } from "@merlon/encodings/der";
import type { PlainPrivateKey, PlainPublicKey } from "@merlon/mceliece";
import { KeyKind } from "./key_kind.ts";
import * as parts from "./parts.ts";

/** The keys of the plain cipher. */
export const PLAIN_KEYS: KeyKind<PlainPublicKey, PlainPrivateKey> = /* @__PURE__ */ new KeyKind({
  name: "McEliece",
  oid: "1.3.6.1.4.1.8301.3.1.3.4.1",

  public: {
    length: 3,
    read([n, t, matrix]) {
      const size = parts.readPublicSize(n, t);
      return { ...size, matrix: parts.readMatrix(matrix, size.k, size.n) };
    },
    write: ({ n, t, matrix }) => [der.integer(n), der.integer(t), parts.writeMatrix(matrix)],
  },

  private: {
    length: 7,
    read([n, k, field, polynomial, support, permutation, unscrambler]) {
      const size = parts.readPrivateSize(n, k);
      return {
        ...size,
        permutation: parts.readPermutation(permutation, size.n),
        unscrambler: parts.readMatrix(unscrambler, size.k, size.k),
        code: parts.readCode([field, polynomial, support], size),
      };
    },
    write: (key) => [
      der.integer(key.n),
      der.integer(key.k),
      ...parts.writeCode(key.code),
      parts.writePermutation(key.permutation),
      parts.writeMatrix(key.unscrambler),
    ],
    copy: (key) => ({
      ...key,
      code: key.code.clone(),
      permutation: key.permutation.slice(),
      unscrambler: key.unscrambler.clone(),
    }),
    wipe(key) {
      key.code.wipe();
      key.permutation.fill(0);
      key.unscrambler.wipe();
    },
  },
});
