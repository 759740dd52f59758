// The SafeBags of PKCS #12 (RFC 7292, 4.2).

import type { Bytes } from "@merlon/core";
import { copyOf, utf8 } from "@merlon/core/internal";
import { encodeHex } from "@merlon/encodings";
import { der, type DerValue, readDer, Tag } from "@merlon/encodings/der";
import type { Certificate, StoredEntry, StoredKey } from "@merlon/jce";
import { bmpBytes } from "@merlon/pbkdf/internal";
import { stringOf } from "../names/name.ts";
import { STORE } from "./common.ts";

const BAG = {
  clearKey: "1.2.840.113549.1.12.10.1.1",
  protectedKey: "1.2.840.113549.1.12.10.1.2",
  certificate: "1.2.840.113549.1.12.10.1.3",
  secret: "1.2.840.113549.1.12.10.1.5",
  nested: "1.2.840.113549.1.12.10.1.6",
};
const ATTRIBUTE = {
  name: "1.2.840.113549.1.9.20",
  keyId: "1.2.840.113549.1.9.21",
  /** Oracle's mark of a trusted certificate. */
  trust: "2.16.840.1.113894.746875.1.1",
};
const X509_OID = "1.2.840.113549.1.9.22.1";
const ANY_USAGE_OID = "2.5.29.37.0";

/** A key or a certificate, with what its attributes say. */
export interface Bag {
  /** The key, if it is one. */
  readonly key?: StoredKey;
  /** The DER of the certificate, if it is one. */
  readonly certificate?: Uint8Array;
  /** Its friendly name. */
  readonly name?: string;
  /** In hex, the identifier that ties a key to its certificate. */
  readonly keyId?: string;
  /** The time that the JDK puts in that identifier. */
  readonly time?: number;
  /** Whether it is marked as trusted. */
  readonly isTrusted: boolean;
  /** The DER of all its attributes. */
  readonly attributes: readonly Uint8Array[];
}

function readAttributes(set: DerValue | undefined): Omit<Bag, "key" | "certificate"> {
  const all = set?.children(Tag.SET) ?? [];
  const values = new Map(all.map((attribute) => {
    const [type, list] = attribute.sequence(2);
    return [type.oid(), list.children(Tag.SET).at(0)];
  }));
  const name = values.get(ATTRIBUTE.name);
  const keyId = values.get(ATTRIBUTE.keyId)?.joinedOctets();
  const time = keyId && /^Time (\d{1,15})$/.exec(new TextDecoder().decode(keyId))?.[1];
  return {
    name: name && stringOf(name),
    keyId: keyId && encodeHex(keyId),
    time: time ? Number(time) : undefined,
    isTrusted: values.has(ATTRIBUTE.trust),
    attributes: all.map(({ encoded }) => copyOf(encoded)),
  };
}

/** Reads a `SafeContents`. As in Java, revocation lists and other things in it are skipped. */
export function readBags(contents: DerValue): Bag[] {
  return contents.sequence().flatMap((bag): Bag[] => {
    const [type, tagged, set] = bag.sequence(2, 3);
    const oid = type.oid();
    const value = tagged.explicit(0);
    const keyBag = (kind: StoredKey["kind"], bytes: Uint8Array) => [
      { ...readAttributes(set), key: { kind, isProtected: oid !== BAG.clearKey, bytes } },
    ];
    if (oid === BAG.nested) return readBags(value);
    if (oid === BAG.clearKey || oid === BAG.protectedKey) {
      return keyBag("private", copyOf(value.encoded));
    }
    if (oid !== BAG.certificate && oid !== BAG.secret) return [];
    const [format, inner] = value.sequence(2);
    const item = inner.explicit(0);
    if (oid === BAG.secret) {
      return item.tag === Tag.SEQUENCE ? [] : keyBag("secret", item.joinedOctets());
    }
    if (format.oid() !== X509_OID) throw bag.refusal("it holds a certificate that is not X.509");
    const certificate = item.joinedOctets();
    return [{ ...readAttributes(set), certificate }];
  });
}

function attribute(oid: string, value: Uint8Array): Bytes {
  return der.sequence(der.oid(oid), der.set([value]));
}

function writeBag(oid: string, value: Uint8Array, attributes: readonly Uint8Array[]): Bytes {
  const set = attributes.length > 0 ? der.set(attributes) : undefined;
  return der.sequence(der.oid(oid), der.explicit(0, value), set);
}

function typed(oid: string, bytes: Uint8Array): Bytes {
  return der.sequence(der.oid(oid), der.explicit(0, der.octets(bytes)));
}

function certificateBag(certificate: Certificate, attributes: readonly Uint8Array[]): Bytes {
  return writeBag(BAG.certificate, typed(X509_OID, certificate.getEncoded()), attributes);
}

/** The bags of these entries, whose keys are all protected. Each issuer's certificate is written once. */
export function writeBags(
  entries: readonly StoredEntry[],
): { keys: Bytes[]; certificates: Bytes[] } {
  const keys: Bytes[] = [];
  const certificates: Bytes[] = [];
  const times = new Set<number>();
  const issuers = new Map<string, Certificate>();
  for (const { alias, time, key, chain: [own, ...above], attributes = [] } of entries) {
    const typeOf = (encoded: Uint8Array) =>
      readDer(encoded, STORE, { lenient: true }).sequence(2)[0].oid();
    const kept = attributes.filter((it) => ![ATTRIBUTE.name, ATTRIBUTE.keyId].includes(typeOf(it)));
    const name = attribute(
      ATTRIBUTE.name,
      der.element(Tag.BMP_STRING, [bmpBytes(alias).subarray(0, -2)]),
    );
    if (!key) {
      const isMarked = kept.some((it) => typeOf(it) === ATTRIBUTE.trust);
      const mark = isMarked ? [] : [attribute(ATTRIBUTE.trust, der.oid(ANY_USAGE_OID))];
      certificates.push(certificateBag(own, [name, ...mark, ...kept]));
      continue;
    }
    // Other programs tell two keys' certificates apart by this identifier alone.
    let unique = time;
    while (times.has(unique)) unique++;
    times.add(unique);
    const link = [name, attribute(ATTRIBUTE.keyId, der.octets(utf8(`Time ${unique}`)))];
    keys.push(
      key.kind === "secret"
        ? writeBag(BAG.secret, typed(BAG.protectedKey, key.bytes), [...link, ...kept])
        : writeBag(BAG.protectedKey, key.bytes, [...link, ...kept]),
    );
    if (own) certificates.push(certificateBag(own, link));
    for (const issuer of above) issuers.set(encodeHex(issuer.getEncoded()), issuer);
  }
  const unnamed = Array.from(issuers.values(), (issuer) => certificateBag(issuer, []));
  return { keys, certificates: [...certificates, ...unnamed] };
}
