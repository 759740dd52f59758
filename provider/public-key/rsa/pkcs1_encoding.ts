// EMSA-PKCS1-v1_5 (RFC 8017, 9.2).

import type { Bytes } from "@merlon/core";
import { EMPTY } from "@merlon/core/internal";
import { der } from "@merlon/encodings/der";
import type { HashRow } from "@merlon/symmetric/digests";

/** Two bytes before the filler, at least eight of filler, and one after it. */
export const OVERHEAD = 11;

const prefixes = new Map<string, Uint8Array[]>();

/** What comes before the digest in a `DigestInfo`: with NULL parameters, and then with none. */
function prefixesOf(hash: Pick<HashRow, "oid" | "size"> | undefined): Uint8Array[] {
  if (!hash) return [EMPTY];
  const oid = hash.oid!;
  if (!prefixes.has(oid)) {
    const infos = [der.nothing(), undefined].map((parameters) =>
      der.sequence(der.algorithm(oid, parameters), der.octets(new Uint8Array(hash.size)))
    );
    prefixes.set(oid, infos.map((info) => info.subarray(0, -hash.size)));
  }
  return prefixes.get(oid)!;
}

/** The least size of a block for this digest. */
export function leastBlockSize(hash: HashRow): number {
  return OVERHEAD + prefixesOf(hash)[0].length + hash.size;
}

/** A block of `size` bytes; undefined if that is too short. Without `hash`, it has no `DigestInfo`. */
export function encodePkcs1(
  size: number,
  hash: HashRow | undefined,
  digest: Uint8Array,
  omitsNull = false,
): Bytes | undefined {
  const prefix = prefixesOf(hash).at(omitsNull ? -1 : 0)!;
  const start = size - digest.length - prefix.length;
  if (start < OVERHEAD) return undefined;
  const block = new Uint8Array(size).fill(0xff, 2, start - 1);
  block[1] = 1;
  block.set(prefix, start);
  block.set(digest, size - digest.length);
  return block;
}
