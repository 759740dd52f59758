// The private keys of ML-KEM and ML-DSA in PKCS #8:
//
//   CHOICE { seed [0] OCTET STRING, expanded OCTET STRING, both SEQUENCE { seed, expanded } }

import { der, readDer, Tag } from "@merlon/encodings/der";
import { writePrivateKeyInfo } from "./key_info.ts";

/** A private key as it was given: one of its two forms, or both. */
export interface PrivateForms {
  /** The seed that it is made from. */
  readonly seed?: Uint8Array;
  /** The private key of the standard. */
  readonly expanded?: Uint8Array;
}

/** A private key that is known to be sound. */
export interface PrivateMaterial extends PrivateForms {
  /** The private key of the standard. */
  readonly expanded: Uint8Array;
}

/** Wipes both forms. */
export function wipeForms({ seed, expanded }: PrivateForms): void {
  seed?.fill(0);
  expanded?.fill(0);
}

/** Views of the forms in the contents of a `PrivateKeyInfo`'s OCTET STRING. Throws `IOException`. */
export function readForms(
  contents: Uint8Array,
  sizes: { readonly seed: number; readonly expanded: number },
  what: string,
): PrivateForms {
  // Some writers leave out the CHOICE. No encoding of it has either of these lengths.
  if (contents.length === sizes.seed) return { seed: contents };
  if (contents.length === sizes.expanded) return { expanded: contents };
  const choice = readDer(contents, what);
  if (choice.tag === Tag.IMPLICIT) return { seed: choice.octets(Tag.IMPLICIT) };
  if (choice.tag === Tag.OCTET_STRING) {
    // Drafts of the standard put the seed there, and BC reads that.
    const bytes = choice.octets();
    return bytes.length === sizes.seed ? { seed: bytes } : { expanded: bytes };
  }
  const [seed, expanded] = choice.sequence(2);
  return { seed: seed.octets(), expanded: expanded.octets() };
}

function writeChoice({ seed, expanded }: PrivateForms): Uint8Array {
  if (!expanded) return der.element(Tag.IMPLICIT, [seed]);
  if (!seed) return der.octets(expanded);
  const fields = [der.octets(seed), der.octets(expanded)];
  const both = der.sequence(...fields);
  for (const field of fields) field.fill(0);
  return both;
}

/** A `PrivateKeyInfo` with these forms. `algorithm` comes from `der.algorithm`. */
export function writeForms(algorithm: Uint8Array, forms: PrivateForms): Uint8Array {
  const choice = writeChoice(forms);
  const encoded = writePrivateKeyInfo(algorithm, choice);
  choice.fill(0);
  return encoded;
}
