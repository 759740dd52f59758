// Whole messages on the host's `node:crypto`, or on OpenSSL.

import {
  constantTimeEqual,
  enabledOpenSsl,
  hexBytes,
  HOST_CALL_LIMIT,
  type HostCrypto,
  hostFeature,
  range,
  type WholeGcm,
} from "@merlon/core/internal";

const NAME = "chacha20-poly1305";
const OPTIONS = { authTagLength: 16 };
/** The host returns a new array for each piece. Pieces of this size stay in the processor's cache. */
const PIECE_SIZE = 65536;

/** From this many bytes on, the host's speed makes up for the cost of starting it. */
const HOST_FROM = 4096;
/** The same for OpenSSL. */
const OPENSSL_FROM = 512;

interface HostCipher {
  update(input: Uint8Array): Uint8Array;
}

function pipe(cipher: HostCipher, input: Uint8Array, output: Uint8Array, secret: boolean): void {
  for (let at = 0; at < input.length; at += PIECE_SIZE) {
    const piece = cipher.update(input.subarray(at, at + PIECE_SIZE));
    output.set(piece, at);
    if (secret) piece.fill(0);
  }
}

function onHost(host: HostCrypto, key: Uint8Array): WholeGcm {
  return {
    seal(nonce, aad, plaintext, output) {
      const cipher = host.createCipheriv(NAME, key, nonce, OPTIONS);
      cipher.setAAD(aad, { plaintextLength: plaintext.length });
      pipe(cipher, plaintext, output, false);
      cipher.final();
      output.set(cipher.getAuthTag(), plaintext.length);
    },
    open(nonce, aad, sealed, output) {
      const cipher = host.createDecipheriv(NAME, key, nonce, OPTIONS);
      cipher.setAAD(aad, { plaintextLength: output.length });
      cipher.setAuthTag(range(sealed, output.length));
      pipe(cipher, range(sealed, 0, output.length), output, true);
      try {
        cipher.final();
        return true;
      } catch {
        return false; // The host tells of a bad tag in no other way.
      }
    },
  };
}

/** The host, if it gives a tag recorded from Java, opens that message, and refuses other data. */
const checkedHost = /* @__PURE__ */ hostFeature((host) => {
  const counting = (length: number) => new Uint8Array(length).map((_, i) => i);
  const whole = onHost(host, counting(32));
  const nonce = counting(12);
  const plaintext = counting(99);
  const sealed = new Uint8Array(99 + 16);
  const opened = new Uint8Array(99);
  whole.seal(nonce, counting(5), plaintext, sealed);
  return constantTimeEqual(range(sealed, 99), hexBytes("30c1b7ef2b08b6a365c9a73b28fe318d")) &&
    whole.open(nonce, counting(5), sealed, opened) && constantTimeEqual(opened, plaintext) &&
    !whole.open(nonce, counting(4), sealed, opened);
});

/** The `native` back end under the key of `keyed`, if it is the fastest for a message of these lengths. */
export function nativeFor(
  keyed: { readonly key: Uint8Array },
  aadLength: number,
  textLength: number,
): WholeGcm | undefined {
  const openSsl = enabledOpenSsl()?.chaChaPoly;
  if (openSsl) return aadLength + textLength >= OPENSSL_FROM ? openSsl(keyed.key) : undefined;
  const host = textLength >= HOST_FROM && aadLength <= HOST_CALL_LIMIT ? checkedHost() : undefined;
  return host && onHost(host, keyed.key);
}
