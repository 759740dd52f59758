// PKCS #12 holds loose keys and certificates. These rules, the JDK's, make entries of them.

import { IOException } from "@merlon/core";
import { encodeHex } from "@merlon/encodings";
import { type DerAllowance, readDer } from "@merlon/encodings/der";
import type { StoredEntry } from "@merlon/jce";
import { EXTENSION, readKeyId } from "../certificates/extensions.ts";
import {
  type Dialect,
  parseCertificates,
  type X509Certificate,
} from "../certificates/x509_certificate.ts";
import { checkCount, MAX_CHAIN } from "../limits.ts";
import { STORE } from "./common.ts";
import type { Bag } from "./pkcs12_bags.ts";

/** The first of `items` under each of their keys. */
function firstBy<T>(items: readonly T[], keysOf: (item: T) => unknown[][]) {
  const map = new Map<string, T>();
  for (const item of items.toReversed()) {
    for (const key of keysOf(item)) map.set(JSON.stringify(key), item);
  }
  return (...key: unknown[]) => map.get(JSON.stringify(key));
}

function keyIdIn(certificate: X509Certificate, oid: string, allowance: DerAllowance) {
  const wrapped = certificate.getExtensionValue(oid);
  const read = (bytes: Uint8Array) => readDer(bytes, STORE, { lenient: true, allowance });
  try {
    const id = wrapped && readKeyId(read(read(wrapped).octets()));
    return id ? encodeHex(id) : undefined;
  } catch (error) {
    if (!(error instanceof IOException) || allowance.left < 0) throw error;
  }
}

/** Finds chains by names and key identifiers. It checks no signature. */
function chainFinder(certificates: X509Certificate[], allowance: DerAllowance) {
  const links = new Map(certificates.map((certificate) => [certificate, {
    certificate,
    subject: certificate.getSubjectX500Principal().getName("CANONICAL"),
    issuer: certificate.getIssuerX500Principal().getName("CANONICAL"),
    ownId: keyIdIn(certificate, EXTENSION.subjectKeyId, allowance),
    issuerId: keyIdIn(certificate, EXTENSION.authorityKeyId, allowance),
  }]));
  const find = firstBy([...links.values()], ({ subject, ownId }) => [[subject], [subject, ownId]]);
  const issuers = new Map(
    [...links.values()].map(({ certificate, subject, issuer, ownId, issuerId }) => {
      if (subject === issuer && (issuerId ?? ownId) === ownId) return [certificate, undefined];
      const found = issuerId ? find(issuer, issuerId) ?? find(issuer, undefined) : find(issuer);
      return [certificate, found?.certificate];
    }),
  );
  return (first: X509Certificate | undefined) => {
    const chain: X509Certificate[] = [];
    for (let next = first; next && !chain.includes(next); next = issuers.get(next)) {
      checkCount(chain.push(next), MAX_CHAIN, "or more certificates in a chain", STORE);
    }
    return chain;
  };
}

/** The JDK lists a certificate by itself only if it is marked as trusted. BC lists any with a name. */
export function entriesOf(bags: Bag[], dialect: Dialect, allowance: DerAllowance): StoredEntry[] {
  const certified = bags.filter(({ certificate }) => certificate);
  const parsed = parseCertificates(certified.map((bag) => bag.certificate!), dialect, allowance);
  const certificates = new Map<unknown, X509Certificate>(
    certified.map((bag, i) => [bag, parsed[i]]),
  );
  const owned = certified.filter(({ isTrusted }) => !isTrusted);
  const keyCount = bags.filter(({ key }) => key?.kind === "private").length;
  const chainFrom = chainFinder(
    keyCount ? parsed : [],
    allowance,
  );
  const marks = (
    { keyId = "", name }: Bag,
  ) => [[keyId, name?.toLowerCase()], [keyId], [0, name?.toLowerCase()]];
  const find = firstBy(owned, marks);
  const ownerOf = (bag: Bag) => {
    const [both, byId, byName] = marks(bag).map((mark) => find(...mark));
    const only = keyCount === 1 && !bag.keyId ? owned[0] : undefined;
    return (bag.keyId && (both ?? byId)) || (bag.name && byName) || only;
  };
  const used = new Set(bags.map((bag) => bag.key?.kind === "private" && ownerOf(bag)));
  const now = Date.now();
  let unnamed = 0;
  return bags.flatMap((bag) => {
    const { key, name, keyId, time = now, attributes } = bag;
    const isListed = key || bag.isTrusted || (dialect === "BC" && name && !used.has(bag));
    if (!isListed) return [];
    const alias = name ?? (dialect === "BC" ? keyId : undefined) ?? String(++unnamed);
    if (!key) return { alias, time, attributes, chain: [certificates.get(bag)!] };
    const chain = key.kind === "private" ? chainFrom(certificates.get(ownerOf(bag))) : [];
    return { alias, time, attributes, key, chain };
  });
}
