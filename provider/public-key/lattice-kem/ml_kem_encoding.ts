import { readForms, writeForms, writePublicKeyInfo } from "@merlon/asymmetric";
import { KEY_SEED_SIZE } from "@merlon/lattice";
import { type KeyEncoding, keyName } from "./key_material.ts";

/** ML-KEM keys in X.509 and PKCS #8. A public key is its plain bytes. */
export const ML_KEM_ENCODING: KeyEncoding = {
  readPublic: (_, contents) => contents,
  writePublic: writePublicKeyInfo,
  readPrivate: (kem, contents) =>
    readForms(
      contents,
      { seed: KEY_SEED_SIZE, expanded: kem.privateKeySize },
      keyName(kem, "private"),
    ),
  writePrivate: (_, algorithm, forms) => writeForms(algorithm, forms),
};
