import { der, type DerValue, Tag } from "@merlon/encodings/der";
import type { Bytes } from "@merlon/core";
import { listChoices } from "@merlon/core/internal";
import type { Cca2PrivateKey, Cca2PublicKey } from "@merlon/mceliece";
import { findDigest, type HashRow } from "@merlon/symmetric/digests";
import { keyHashes } from "./hashes.ts";
import { KeyKind } from "./key_kind.ts";
import * as parts from "./parts.ts";

function readHash(value: DerValue): HashRow {
  const { oid, parameters } = value.algorithm();
  const hash = findDigest(keyHashes(), oid);
  if (hash && (!parameters || parameters.tag === Tag.NULL)) return hash;
  const names = listChoices(keyHashes().map(({ name }) => name));
  throw value.refusal(`its digest is ${oid}, and must be ${names} with no parameters`);
}

/** Bouncy Castle writes a NULL after SHA-1 alone. */
function writeHash({ name, oid }: HashRow): Bytes {
  return der.algorithm(oid!, name === "SHA-1" ? der.nothing() : undefined);
}

/** The keys of the three CCA2 ciphers. */
export const CCA2_KEYS: KeyKind<Cca2PublicKey<HashRow>, Cca2PrivateKey<HashRow>> =
  /* @__PURE__ */ new KeyKind({
    name: "McEliece-CCA2",
    oid: "1.3.6.1.4.1.8301.3.1.3.4.2",

    public: {
      length: 4,
      read([n, t, matrix, digest]) {
        const size = parts.readPublicSize(n, t);
        const hash = readHash(digest);
        return { ...size, hash, matrix: parts.readMatrix(matrix, size.k, size.n - size.k) };
      },
      write: (key) => [
        der.integer(key.n),
        der.integer(key.t),
        parts.writeMatrix(key.matrix),
        writeHash(key.hash),
      ],
    },

    private: {
      length: 6,
      read([n, k, field, polynomial, support, digest]) {
        const size = parts.readPrivateSize(n, k);
        const hash = readHash(digest);
        return { ...size, hash, code: parts.readCode([field, polynomial, support], size) };
      },
      write: (key) => [
        der.integer(key.n),
        der.integer(key.k),
        ...parts.writeCode(key.code),
        writeHash(key.hash),
      ],
      copy: (key) => ({ ...key, code: key.code.clone() }),
      wipe: (key) => key.code.wipe(),
    },
  });
