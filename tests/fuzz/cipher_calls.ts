// Random calls on a `Cipher`. The model is the message so far: whatever the calls, and whatever
// was refused between them, the result must be that of a new cipher that gets it in one piece.

import { concat, EMPTY, lazy } from "@merlon/core/internal";
import * as merlon from "../../mod.ts";
import { seededRandom, unaligned } from "../support/data.ts";
import type { Dice } from "../support/dice.ts";
import {
  cipherRows,
  drawSetup,
  drawSpec,
  keying,
  type Row,
  type Setup,
} from "../support/setups.ts";
import { attempt, check, checkSame, junk, keyPairs, type Target } from "./support.ts";

const { ENCRYPT_MODE, DECRYPT_MODE } = merlon.Cipher;
const UNTOUCHED = 0xa5;

/** The rows by mode or family, so that the many plain block modes do not crowd out the rest. */
const families = lazy(() => [
  ...Map.groupBy(
    cipherRows(),
    ({ name, service }) =>
      service.modes?.includes("CBC") ? name.split("/")[1] : service.algorithm.slice(0, 5),
  ).values(),
]);

class Session {
  readonly #dice: Dice;
  readonly #log: (...step: unknown[]) => void;
  readonly #row: Row;
  readonly #cipher: merlon.Cipher;
  #setup!: Setup;
  #opmode = 0;
  #random = seededRandom();
  /** Whether the cipher may insist on a new `init`, as it does once a nonce is spent. */
  #used = false;
  #aad: Uint8Array = EMPTY;
  #message: Uint8Array = EMPTY;
  #fed = 0;
  #output: Uint8Array[] = [];

  constructor(dice: Dice, log: (...step: unknown[]) => void) {
    this.#dice = dice;
    this.#log = log;
    this.#row = dice.pick(dice.pick(families()));
    this.#cipher = merlon.Cipher.getInstance(this.#row.name, this.#row.provider);
  }

  step(): void {
    const dice = this.#dice;
    if (dice.oneIn(4)) this.#misuse();
    else if (this.#opmode === 0 || dice.oneIn(12)) this.#init();
    else if (dice.oneIn(30)) this.#breakOff();
    else this.#feed(dice.oneIn(3));
  }

  #init(): void {
    // BC's RSA and ElGamal keep the OAEP parameters of an earlier `init`.
    const setup = drawSetup(this.#row, this.#dice, keyPairs());
    this.#setup = "public" in setup.key
      ? { ...setup, spec: setup.spec ?? this.#setup?.spec }
      : setup;
    this.#opmode = this.#dice.pick([ENCRYPT_MODE, DECRYPT_MODE]);
    this.#log("init", this.#opmode, this.#setup);
    const [key, spec] = keying(merlon, this.#setup, this.#opmode);
    this.#random = seededRandom();
    const source = { nextBytes: (bytes: Uint8Array) => this.#random.nextBytes(bytes) };
    const refusal = attempt(() => this.#cipher.init(this.#opmode, key, spec, source));
    this.#used = false;
    if (!refusal) return this.#begin();
    // Some ciphers only wrap keys. BC's ML-KEM says so with an exception of its own.
    const expected = this.#row.service.algorithm.startsWith("ML-KEM")
      ? merlon.InvalidParameterException
      : merlon.UnsupportedOperationException;
    check(refusal instanceof expected, `init: ${refusal}`);
    this.#opmode = 0;
  }

  /** Chooses the next message. To decrypt, it is a ciphertext, at times damaged. */
  #begin(): void {
    const dice = this.#dice, length = dice.length();
    this.#random = seededRandom();
    this.#fed = 0;
    this.#output = [];
    this.#aad = dice.bytes(dice.oneIn(2) ? dice.length() : 0);
    if (dice.split(this.#aad).some((part) => attempt(() => this.#cipher.updateAAD(part)))) {
      this.#aad = EMPTY;
    }
    this.#message = dice.bytes(dice.oneIn(2) ? length : length - length % 64);
    const sealed = this.#opmode === DECRYPT_MODE && this.#oneShot(ENCRYPT_MODE, this.#message);
    if (!(sealed instanceof Uint8Array)) return;
    if (dice.oneIn(8)) sealed[dice.int(0, sealed.length)] ^= 1 << dice.int(0, 7);
    this.#message = dice.oneIn(8) ? sealed.subarray(0, dice.int(0, sealed.length)) : sealed;
  }

  #oneShot(opmode: number, input: Uint8Array) {
    const cipher = merlon.Cipher.getInstance(this.#row.name, this.#row.provider);
    const [key, spec] = keying(merlon, this.#setup, opmode);
    let random = seededRandom();
    cipher.init(opmode, key, spec, { nextBytes: (bytes) => random.nextBytes(bytes) });
    random = seededRandom();
    if (this.#aad.length > 0) cipher.updateAAD(this.#aad);
    return attempt(() => cipher.doFinal(input));
  }

  #feed(last: boolean): void {
    const rest = this.#message.length - this.#fed;
    const length = last ? rest : this.#dice.int(0, this.#dice.oneIn(2) ? rest : Math.min(rest, 20));
    const input = this.#message.subarray(this.#fed, this.#fed += length);
    const result = this.#call(last ? "doFinal" : "update", input);
    if (result instanceof merlon.IllegalStateException && this.#used) this.#opmode = 0;
    else if (result instanceof Error) {
      checkSame(result, this.#oneShot(this.#opmode, this.#message), "The refusal");
      // As in Java, a cipher whose message failed may need a new `init`.
      this.#opmode = 0;
    } else this.#output.push(result);
    if (!last || this.#opmode === 0) return;
    checkSame(concat(this.#output), this.#oneShot(this.#opmode, this.#message), "The output");
    this.#used = true;
    this.#begin();
  }

  /** Calls one of the overloads. */
  #call(method: "update" | "doFinal", input: Uint8Array): Uint8Array | Error {
    const dice = this.#dice, cipher = this.#cipher, { length } = input;
    const room = cipher.getOutputSize(length), from = dice.int(0, 70);
    if (dice.oneIn(2)) {
      this.#log(method, length);
      const result = attempt(() =>
        dice.any(
          () => cipher[method](unaligned(input)),
          () => cipher[method](concat([dice.bytes(from), input, dice.bytes(3)]), from, length),
        )
      );
      check(result instanceof Error || result.length <= room, "getOutputSize gave too little");
      return result;
    }
    const at = dice.oneIn(3) ? from : dice.int(0, 70), shared = dice.oneIn(2);
    const memory = unaligned(new Uint8Array(140 + length + room).fill(UNTOUCHED), dice.int(0, 7));
    const source = shared ? memory : memory.slice();
    source.set(input, from);
    const before = memory.slice();
    const into = (size: number) => {
      this.#log(method, length, { from, at, shared, size });
      const output = memory.subarray(0, at + size);
      return attempt(() =>
        method === "doFinal" && length === 0
          ? cipher.doFinal(output, at)
          : cipher[method](source, from, length, output, at)
      );
    };
    let count = into(dice.oneIn(3) ? dice.int(0, room) : room);
    if (count instanceof merlon.ShortBufferException) {
      checkSame(memory, before, "The buffer after ShortBufferException");
      this.#random = seededRandom();
      count = into(room);
    }
    if (count instanceof Error) return count;
    const result = memory.slice(at, at + count);
    before.set(result, at);
    checkSame(memory, before, "The bytes around the output");
    return result;
  }

  /** A call that must be refused, or has no effect. The message goes on after it. */
  #misuse(): void {
    const dice = this.#dice, cipher = this.#cipher, bytes = dice.bytes(20), bad = junk(dice);
    const call = dice.pick<() => unknown>([
      () => cipher.update(bad),
      () => cipher.update(bytes, bad, 1),
      () => cipher.update(bytes, 10, 11),
      () => cipher.update(bytes, 0, 20, bad),
      () => cipher.update(bytes, 0, 20, new Uint8Array(999), bad),
      () => cipher.doFinal(bad),
      () => cipher.doFinal(bytes, 0, bad),
      () => cipher.doFinal(bytes, bad),
      () => cipher.doFinal(bytes, 0, 20, bad),
      () => cipher.updateAAD(bad),
      () => cipher.getOutputSize(bad),
      () => cipher.wrap(new merlon.SecretKeySpec(bytes, "AES")),
      () => cipher.unwrap(bytes, "AES", merlon.Cipher.SECRET_KEY),
    ]);
    this.#log(`${call}`, bad);
    check(attempt(call) instanceof Error, "A bad call was accepted");
    cipher.getIV()?.fill(0);
    cipher.getBlockSize();
    attempt(() => cipher.getParameters()?.getEncoded());
  }

  /** After `destroy` or a refused `init`, nothing works until the next `init`. */
  #breakOff(): void {
    const dice = this.#dice, cipher = this.#cipher, bad = junk(dice);
    const [key, spec] = keying(merlon, { ...this.#setup, spec: drawSpec(dice) }, this.#opmode);
    this.#log("break off", bad);
    const refusal = attempt(() =>
      dice.any(
        () => cipher.init(bad, key),
        () => cipher.init(this.#opmode, bad),
        () => cipher.init(this.#opmode, key, bad),
        () => cipher.init(this.#opmode, key, spec, bad),
        () =>
          cipher.init(this.#opmode, new merlon.SecretKeySpec(dice.bytes(dice.int(1, 70)), "AES")),
      )
    );
    if (!refusal) cipher.destroy();
    check(attempt(() => cipher.doFinal()) instanceof merlon.IllegalStateException, "It still runs");
    this.#opmode = 0;
  }
}

export const cipherCalls: Target = (dice, log) => {
  const session = new Session(dice, log);
  for (let steps = dice.int(4, 30); steps > 0; steps--) session.step();
};
