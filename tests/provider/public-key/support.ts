import { assert, assertGreater } from "@std/assert";
import { AlgorithmParameters, Cipher, type Key, KeyPairGenerator } from "../../../mod.ts";
import { hex, seededBytes, seededRandom } from "../../support/data.ts";
import java from "./java.json" with { type: "json" };
import { privateFrom, publicFrom } from "./keys.ts";

export type Family = keyof typeof java.keys;

export { privateFrom, publicFrom };

/** A key pair that Java made: RSA of 1,024 bits, ElGamal of 2,048, or EC on secp256r1. */
export function javaKeys(family: Family) {
  return {
    publicKey: publicFrom(family, hex(java.keys[family].public)),
    privateKey: privateFrom(family, hex(java.keys[family].private)),
  };
}

export function newKeys(algorithm: string, request: number | object, provider?: string) {
  const generator = KeyPairGenerator.getInstance(algorithm, provider);
  generator.initialize(request, seededRandom());
  const pair = generator.generateKeyPair();
  return { publicKey: pair.getPublic(), privateKey: pair.getPrivate() };
}

/** A cipher that is ready. `name` may end in "@BC" or "@SunJCE". */
export function started(name: string, opmode: number, key: Key, spec?: object) {
  const [transformation, provider] = name.split("@");
  const cipher = Cipher.getInstance(transformation, provider);
  cipher.init(opmode, key, spec);
  return cipher;
}

export const encrypt = (name: string, key: Key, message: Uint8Array, spec?: object) =>
  started(name, Cipher.ENCRYPT_MODE, key, spec).doFinal(message);

export const decrypt = (name: string, key: Key, sealed: Uint8Array, spec?: object) =>
  started(name, Cipher.DECRYPT_MODE, key, spec).doFinal(sealed);

/** Parameters that are filled. `name` may end in "@BC" or "@SunJCE". */
export function parametersFrom(name: string, source: object) {
  const [algorithm, provider] = name.split("@");
  const parameters = AlgorithmParameters.getInstance(algorithm, provider);
  parameters.init(source);
  return parameters;
}

/** Seeded damage: changed, dropped, inserted and repeated bytes, and cuts. Half hit the headers. */
export function* mutations(original: Uint8Array, count: number) {
  for (let seed = 1; seed <= count; seed++) {
    const [kind, high, low, value, span] = seededBytes(5, seed);
    const at = (high << 8 | low) % (seed % 2 ? original.length : Math.min(original.length, 48));
    const head = original.subarray(0, at), from = (skip: number) => original.subarray(at + skip);
    yield Uint8Array.from(
      [
        [...head, value, ...from(1)],
        [...head, original[at] ^ 1 << value % 8, ...from(1)],
        [...head, [0, 0x7f, 0x80, 0x84, 0xff][value % 5], ...from(1)],
        [...head, ...from(1 + span % 4)],
        [...head, value, ...from(0)],
        [...head, ...from(0).subarray(0, span), ...from(0)],
        [...head],
      ][kind % 7],
    );
  }
}

/** Checks that `decode` takes `original`, and takes each mutation or refuses it with `Refusal`. */
export function assertSurvivesMutations(
  original: Uint8Array,
  Refusal: new (message: string) => Error,
  decode: (bytes: Uint8Array) => unknown,
  count = 300,
) {
  decode(original);
  let refused = 0;
  for (const mutated of mutations(original, count)) {
    try {
      decode(mutated);
    } catch (error) {
      assert(error instanceof Refusal, `${mutated.toHex()} gave ${error}`);
      refused++;
    }
  }
  assertGreater(refused, count / 4);
}
