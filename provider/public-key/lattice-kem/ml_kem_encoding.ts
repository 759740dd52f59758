// ML-KEM keys in X.509 and PKCS #8. A public key is its plain bytes, and a private key is
//
//   CHOICE { seed [0] OCTET STRING, expanded OCTET STRING, both SEQUENCE { seed, expanded } }

import { writePrivateKeyInfo, writePublicKeyInfo } from "@merlon/asymmetric";
import { der, readDer, Tag } from "@merlon/encodings/der";
import { KEY_SEED_SIZE } from "@merlon/lattice";
import { type KeyEncoding, keyName, type PrivateForms } from "./key_material.ts";

function writeChoice({ seed, expanded }: PrivateForms): Uint8Array {
  if (!expanded) return der.element(Tag.IMPLICIT, [seed]);
  if (!seed) return der.octets(expanded);
  const fields = [der.octets(seed), der.octets(expanded)], both = der.sequence(...fields);
  for (const field of fields) field.fill(0);
  return both;
}

/** The encoding of ML-KEM keys. */
export const ML_KEM_ENCODING: KeyEncoding = {
  readPublic: (_, contents) => contents,
  writePublic: writePublicKeyInfo,

  readPrivate(kem, contents) {
    // Some writers leave out the CHOICE. No encoding of it has either of these lengths.
    if (contents.length === KEY_SEED_SIZE) return { seed: contents };
    if (contents.length === kem.privateKeySize) return { expanded: contents };
    const choice = readDer(contents, keyName(kem, "private"));
    if (choice.tag === Tag.IMPLICIT) return { seed: choice.octets(Tag.IMPLICIT) };
    if (choice.tag === Tag.OCTET_STRING) return { expanded: choice.octets() };
    const [seed, expanded] = choice.sequence(2);
    return { seed: seed.octets(), expanded: expanded.octets() };
  },

  writePrivate(_, algorithm, forms) {
    const choice = writeChoice(forms), encoded = writePrivateKeyInfo(algorithm, choice);
    choice.fill(0);
    return encoded;
  },
};
