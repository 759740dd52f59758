// The ciphers of `openssl enc`, by OpenSSL's names.

import { concat } from "@merlon/core/internal";
import { ChaCha20ParameterSpec, Cipher, IvParameterSpec, SecretKeySpec } from "@merlon/providers";
import { CipherStream } from "@merlon/streams";
import { Exit, Failure } from "../failure.ts";

/** A cipher that waits for its key. */
export interface OpenSslCipher {
  /** The bytes to derive for the key. */
  readonly keySize: number;
  /** The bytes to derive for the IV. */
  readonly ivSize: number;
  /** Starts it in one of `Cipher`'s modes. */
  start(opmode: number, key: Uint8Array, iv: Uint8Array): TransformStream<Uint8Array, Uint8Array>;
}

type Family = readonly [algorithm: string, keySize: number];

function withKeySizes(name: string, algorithm: string): [string, Family][] {
  return [16, 24, 32].map((size) => [`${name}-${8 * size}`, [algorithm, size]]);
}

const FAMILIES = new Map<string, Family>([
  ...withKeySizes("aes", "AES"),
  ...withKeySizes("aria", "ARIA"),
  ...withKeySizes("camellia", "Camellia"),
  ["bf", ["Blowfish", 16]],
  ["cast5", ["CAST5", 16]],
  ["des", ["DES", 8]],
  ["des-ede", ["DESede", 16]],
  ["des-ede3", ["DESede", 24]],
  ["idea", ["IDEA", 16]],
  ["rc2", ["RC2", 16]],
  ["rc2-40", ["RC2", 5]],
  ["rc2-64", ["RC2", 8]],
  ["seed", ["SEED", 16]],
  ["sm4", ["SM4", 16]],
]);

/** A name without a mode means CBC, but for these. */
const ALIASES = new Map([
  ["blowfish", "bf-cbc"],
  ["cast", "cast5-cbc"],
  ["cast-cbc", "cast5-cbc"],
  ["des3", "des-ede3-cbc"],
  ["des-ede", "des-ede-ecb"],
  ["des-ede3", "des-ede3-ecb"],
  ["rc2-128", "rc2-cbc"],
]);

function jceCipher([algorithm, keySize]: Family, mode?: string): OpenSslCipher {
  const padding = mode === "cbc" || mode === "ecb" ? "PKCS5Padding" : "NoPadding";
  const cipher = Cipher.getInstance(mode ? `${algorithm}/${mode}/${padding}` : algorithm, "BC");
  return {
    keySize,
    ivSize: mode === "ecb" ? 0 : cipher.getBlockSize(),
    start(opmode, key, iv) {
      cipher.init(
        opmode,
        new SecretKeySpec(key, algorithm),
        iv.length > 0 ? new IvParameterSpec(iv) : null,
      );
      return new CipherStream(cipher);
    },
  };
}

/** OpenSSL's IV is the block counter and then the nonce, and the counter carries into the nonce. */
function startChaCha20(
  opmode: number,
  key: Uint8Array,
  iv: Uint8Array,
): TransformStream<Uint8Array, Uint8Array> {
  const state = new DataView(iv.slice().buffer);
  const secret = new SecretKeySpec(key, "ChaCha20");
  let cipher: Cipher;
  let beforeCarry = 0;
  function restart(): void {
    cipher = Cipher.getInstance("ChaCha20");
    cipher.init(
      opmode,
      secret,
      new ChaCha20ParameterSpec(new Uint8Array(state.buffer, 4), state.getInt32(0, true)),
    );
    beforeCarry = 64 * (2 ** 32 - state.getUint32(0, true));
    state.setBigUint64(0, (state.getBigUint64(0, true) | 0xffffffffn) + 1n, true);
  }
  function convert(chunk: Uint8Array): Uint8Array {
    if (beforeCarry === 0) restart();
    const output = cipher.update(chunk.subarray(0, beforeCarry));
    beforeCarry -= output.length;
    return output.length === chunk.length
      ? output
      : concat([output, convert(chunk.subarray(output.length))]);
  }
  return new TransformStream({
    transform: (chunk, controller) => controller.enqueue(convert(chunk)),
  });
}

/** The cipher with a name such as "aes-256-cbc" or "-aes256". */
export function openSslCipher(given: string): OpenSslCipher {
  const name = given.toLowerCase().replace(/^-/, "").replace(/^(aes|aria|camellia)(?=\d)/, "$1-");
  if (name === "chacha20") return { keySize: 32, ivSize: 16, start: startChaCha20 };
  if (name === "rc4" || name === "rc4-40") return jceCipher(["RC4", name === "rc4" ? 16 : 5]);
  const [, stem, mode = "cbc"] = /^(.*?)(?:-(cbc|cfb8?|ctr|ecb|ofb))?$/s.exec(
    ALIASES.get(name) ?? name,
  )!;
  const family = FAMILIES.get(stem);
  if (family) return jceCipher(family, mode);
  throw new Failure(
    Exit.USAGE,
    `No cipher "${given}" for --openssl: use a name such as aes-256-cbc, in the mode cbc, cfb, cfb8, ctr, ecb or ofb`,
  );
}
