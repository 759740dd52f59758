// RSASSA-PKCS1-v1_5 (RFC 8017, 8.2).

import { hasSize, messageFor, type ProviderName, type SignatureScheme } from "@merlon/asymmetric";
import { type Bytes, InvalidKeyException, SignatureException } from "@merlon/core";
import { constantTimeEqual, EMPTY } from "@merlon/core/internal";
import { der } from "@merlon/encodings/der";
import type { HashRow } from "@merlon/symmetric/digests";
import { privateOperationOf, publicOperationOf, type RawRsa } from "./trapdoor.ts";
import { signBlock, signerKey, verifierKey } from "./signing_keys.ts";

/** Two bytes before the filler, at least eight of filler, and one after it. */
const OVERHEAD = 11;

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

/** EMSA-PKCS1-v1_5 (9.2). Undefined if the block is too short. */
function encode(size: number, prefix: Uint8Array, digest: Uint8Array): Bytes | undefined {
  const start = size - digest.length - prefix.length;
  if (start < OVERHEAD) return undefined;
  const block = new Uint8Array(size).fill(0xff, 2, start - 1);
  block[1] = 1;
  block.set(prefix, start);
  block.set(digest, size - digest.length);
  return block;
}

/** Signs a digest. Without `hash`, it signs the bytes as they are. */
export function pkcs1Sign(rsa: RawRsa, hash: HashRow | undefined, digest: Uint8Array): Bytes {
  const block = encode(rsa.blockSize, prefixesOf(hash)[0], digest);
  if (block) return signBlock(rsa, block);
  throw new SignatureException(
    `Cannot sign ${digest.length} bytes without a digest: the maximum for this key is ${
      rsa.blockSize - OVERHEAD
    }`,
  );
}

/**
 * Checks a signature of a digest. It parses nothing: it compares the whole block with the one that a
 * signer makes. Like Java, it also takes the block of a signer that leaves the NULL out.
 */
export function pkcs1Verify(
  rsa: RawRsa,
  hash: HashRow | undefined,
  digest: Uint8Array,
  signature: Uint8Array,
): boolean {
  const block = signature.length === rsa.blockSize ? rsa.apply(signature) : undefined;
  return block !== undefined && prefixesOf(hash).some((prefix) => {
    const expected = encode(rsa.blockSize, prefix, digest);
    return expected !== undefined && constantTimeEqual(block, expected);
  });
}

/** The scheme over `hash`, or over none. */
export function pkcs1Scheme(provider: ProviderName, hash?: HashRow): SignatureScheme {
  function checked(rsa: RawRsa): RawRsa {
    if (!hash || OVERHEAD + prefixesOf(hash)[0].length + hash.size <= rsa.blockSize) return rsa;
    throw new InvalidKeyException(
      `Cannot fit ${hash.name} in a ${rsa.blockSize}-byte modulus: use a longer key or a shorter digest`,
    );
  }
  function unrestricted<K extends { getParams(): object | null }>(key: K): K {
    if (provider === "BC" || key.getParams() === null) return key;
    throw new InvalidKeyException('Cannot use a key that is only for PSS here: use "RSASSA-PSS"');
  }
  return {
    signing(key) {
      const rsa = checked(privateOperationOf(unrestricted(signerKey(key))));
      const message = messageFor(hash);
      return {
        message,
        backend: () => rsa.backend(),
        sign: () => pkcs1Sign(rsa, hash, message.finish()),
      };
    },
    verifying(key) {
      const rsa = checked(publicOperationOf(unrestricted(verifierKey(key))));
      const message = messageFor(hash);
      return {
        message,
        backend: () => rsa.backend(),
        verify: (signature) =>
          // Without a digest, SunJCE throws only for a signature that is too long.
          (hash || signature.length > rsa.blockSize
            ? hasSize(signature, rsa.blockSize, provider)
            : true) &&
          pkcs1Verify(rsa, hash, message.finish(), signature),
      };
    },
  };
}
