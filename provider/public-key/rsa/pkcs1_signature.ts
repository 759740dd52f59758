// RSASSA-PKCS1-v1_5 (RFC 8017, 8.2).

import {
  hasSize,
  KeptMessage,
  messageFor,
  type ProviderName,
  secretOf,
  type SignatureScheme,
} from "@merlon/asymmetric";
import { type Bytes, InvalidKeyException, SignatureException } from "@merlon/core";
import { constantTimeEqual } from "@merlon/core/internal";
import type { HashRow } from "@merlon/symmetric/digests";
import { signOnHost } from "./host_signing.ts";
import { encodePkcs1, leastBlockSize, OVERHEAD } from "./pkcs1_encoding.ts";
import { privateOperationOf, publicOperationOf, type RawRsa } from "./trapdoor.ts";
import { signBlock, signerKey, verifierKey } from "./signing_keys.ts";

/** Signs a digest. Without `hash`, it signs the bytes as they are. */
export function pkcs1Sign(rsa: RawRsa, hash: HashRow | undefined, digest: Uint8Array): Bytes {
  const block = encodePkcs1(rsa.blockSize, hash, digest);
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
  return block !== undefined && [false, true].some((omitsNull) => {
    const expected = encodePkcs1(rsa.blockSize, hash, digest, omitsNull);
    return expected !== undefined && constantTimeEqual(block, expected);
  });
}

/** The scheme over `hash`, or over none. */
export function pkcs1Scheme(provider: ProviderName, hash?: HashRow): SignatureScheme {
  function checked(rsa: RawRsa): RawRsa {
    if (!hash || leastBlockSize(hash) <= rsa.blockSize) return rsa;
    throw new InvalidKeyException(
      `Cannot fit ${hash.name} in a ${rsa.blockSize}-byte modulus: use a longer key or a shorter digest`,
    );
  }
  function unrestricted<K extends { getParams(): object | null }>(key: K): K {
    if (provider === "BC" || key.getParams() === null) return key;
    throw new InvalidKeyException('Cannot use a key that is only for PSS here: use "RSASSA-PSS"');
  }
  return {
    signing(given) {
      const key = unrestricted(signerKey(given));
      const numbers = secretOf(key);
      const rsa = checked(privateOperationOf(key));
      const kept = hash && new KeptMessage(hash);
      const message = kept ?? messageFor(hash);
      return {
        message,
        backend: () => rsa.backend(),
        sign: () =>
          (kept?.bytes && signOnHost(numbers, hash!, kept.bytes)) ??
            pkcs1Sign(rsa, hash, message.finish()),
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
