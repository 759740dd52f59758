// The shape that the benchmarks share: Merlon beside its peers, at three message sizes.

import { Cipher, getBackends, IvParameterSpec, SecretKeySpec, setBackends } from "../mod.ts";

/** Prepares one contender for a message, and returns the call to time. */
export type Contender = (message: Uint8Array<ArrayBuffer>) => () => unknown;

const SIZES = { "64 B": 64, "16 KiB": 16 << 10, "1 MiB": 1 << 20 };

/** Bytes that no cache or branch predictor has seen in order. */
export function noise(length: number): Uint8Array<ArrayBuffer> {
  return new Uint8Array(length).map(() => Math.random() * 256);
}

/** Returns a function that gives another nonce at each call. */
export function nonces(size: number): () => Uint8Array<ArrayBuffer> {
  const nonce = new Uint8Array(size);
  const view = new DataView(nonce.buffer);
  let count = 0;
  return () => (view.setUint32(0, ++count), nonce);
}

/** Merlon's encryption by JCE name: `init` with a new IV, then `doFinal` into a new array. */
export function encryption(transformation: string, keySize: number, ivSize: number): Contender {
  return (message) => {
    const cipher = Cipher.getInstance(transformation, "BC");
    const next = nonces(ivSize);
    const key = new SecretKeySpec(noise(keySize), transformation.split(/[/-]/)[0]);
    return () => {
      cipher.init(Cipher.ENCRYPT_MODE, key, ivSize > 0 ? new IvParameterSpec(next()) : null);
      return cipher.doFinal(message);
    };
  };
}

/** A contender of Merlon's, held to the `js` back end: the peer where JavaScript has no other. */
export function onJs(contender: Contender): Contender {
  return (message) => {
    const run = contender(message);
    const all = getBackends();
    return () => {
      setBackends(["js"]);
      run();
      setBackends(all);
    };
  };
}

/** Declares a group for each size, with Merlon as the baseline. */
export function compare(name: string, merlon: Contender, peers: Record<string, Contender>): void {
  for (const [label, size] of Object.entries(SIZES)) {
    const group = `${name}, ${label}`;
    for (const [who, contender] of Object.entries({ Merlon: merlon, ...peers })) {
      let run: (() => unknown) | undefined;
      Deno.bench(
        { name: `${group}: ${who}`, group, baseline: who === "Merlon" },
        () => void (run ??= contender(noise(size)))(),
      );
    }
  }
}
