// The identifiers that programs name most, with Bouncy Castle's names and values.

import { ASN1ObjectIdentifier } from "./values.ts";

/** Object identifiers by name. */
export type Identifiers<Name extends string> = Readonly<Record<Name, ASN1ObjectIdentifier>>;

/** Each is encoded when it is asked for, so that importing costs nothing. */
function under<Name extends string>(root: string, arcs: Record<Name, string>): Identifiers<Name> {
  const table = {} as Identifiers<Name>;
  for (const name in arcs) {
    const get = () => new ASN1ObjectIdentifier(`${root}.${arcs[name]}`);
    Object.defineProperty(table, name, { get, enumerable: true });
  }
  return table;
}

/** Identifiers of the PKCS standards. */
export const PKCSObjectIdentifiers: Identifiers<
  "rsaEncryption" | "sha256WithRSAEncryption" | "pkcs8ShroudedKeyBag"
> = /* @__PURE__ */ under("1.2.840.113549.1", {
  rsaEncryption: "1.1",
  sha256WithRSAEncryption: "1.11",
  pkcs8ShroudedKeyBag: "12.10.1.2",
});

/** Identifiers of X9.62. */
export const X9ObjectIdentifiers: Identifiers<"id_ecPublicKey" | "prime256v1"> =
  /* @__PURE__ */ under("1.2.840.10045", { id_ecPublicKey: "2.1", prime256v1: "3.1.7" });

/** Identifiers of the Chinese standards. */
export const GMObjectIdentifiers: Identifiers<"sm2p256v1" | "sm3" | "sm2sign_with_sm3"> =
  /* @__PURE__ */ under("1.2.156.10197.1", {
    sm2p256v1: "301",
    sm3: "401",
    sm2sign_with_sm3: "501",
  });
