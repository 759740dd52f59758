// What every object built on an engine must do when other objects use that engine too.

import { assertEquals, assertNotEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { type BlockCipher, KeyParameter } from "@merlon/core";
import { seededBytes } from "../support/data.ts";

export interface SharingContract<T> {
  engine(): BlockCipher;
  keySize: number;
  /** The size of the engine's key, if that is another. */
  engineKeySize?: number;
  create(engine: BlockCipher): T;
  /** Starts the `n`th message, with an IV or nonce of its own if the object takes one. */
  init(object: T, key: KeyParameter | null, n: number): void;
  /** One message, in as many calls as the object allows. Each returns its output. */
  steps(object: T): (() => Uint8Array | void)[];
  /** Whether `init` with null for the key keeps the key. */
  keepsKey?: boolean;
  /** Whether it refuses a user's own engine. */
  builtInOnly?: boolean;
}

/** A user's own `BlockCipher`, with only the methods that the interface demands. */
export function callersEngine(engine: BlockCipher): BlockCipher {
  return {
    init: (forEncryption, parameters) => engine.init(forEncryption, parameters),
    getAlgorithmName: () => engine.getAlgorithmName(),
    getBlockSize: () => engine.getBlockSize(),
    processBlock: (...args) => engine.processBlock(...args),
    reset() {},
  };
}

/** The steps of a cipher's message: three pieces that end inside blocks. */
export const cipherSteps = (cipher) => {
  const message = seededBytes(192);
  return [
    () => cipher.processBytes(message, 0, 21),
    () => cipher.processBytes(message, 21, 70),
    () => cipher.processBytes(message, 91),
    () => cipher.doFinal?.(),
  ];
};

/** The steps of a MAC's message. */
export const macSteps = (mac) => [
  () => mac.update(seededBytes(70)),
  () => mac.update(seededBytes(1210)),
  () => mac.doFinal(),
];

export function describeSharing<T>(name: string, contract: SharingContract<T>) {
  const { create, init, steps } = contract;
  const key = (seed: number) => new KeyParameter(seededBytes(contract.keySize, seed));
  const run = (object: T) => steps(object).map((step) => step());
  const start = (engine: BlockCipher, seed: number, n: number) => {
    const object = create(engine);
    const parameter = key(seed);
    init(object, parameter, n);
    parameter.destroy();
    return object;
  };
  const alone = (seed: number, n: number) => run(start(contract.engine(), seed, n));
  const engines = { our: contract.engine, "a user's": () => callersEngine(contract.engine()) };

  for (const [whose, makeEngine] of Object.entries(engines)) {
    if (contract.builtInOnly && makeEngine !== contract.engine) continue;
    describe(`${name} on ${whose} engine that is shared`, () => {
      it("uses its own key after key 1, key 2 and key 1", () => {
        const engine = makeEngine();
        const first = start(engine, 1, 1);
        assertEquals(run(first), alone(1, 1));
        assertEquals(run(start(engine, 2, 2)), alone(2, 2));
        init(first, key(1), 3);
        assertEquals(run(first), alone(1, 3));
        assertNotEquals(alone(1, 3), alone(2, 3));
      });

      it("keeps its key when two messages go in turns", () => {
        const engine = makeEngine();
        const [first, second] = [start(engine, 1, 1), start(engine, 2, 2)].map(steps);
        const outputs = first.map((step, i) => [step(), second[i]()]);
        assertEquals(outputs.map((pair) => pair[0]), alone(1, 1));
        assertEquals(outputs.map((pair) => pair[1]), alone(2, 2));
      });

      it("outlives the other object", () => {
        const engine = makeEngine();
        const objects = [1, 1, 2, 1].map((seed, n) => start(engine, seed, n));
        for (const other of objects.splice(1)) other.destroy();
        assertEquals(run(objects[0]), alone(1, 0));
      });

      it("gets its key back at init after the engine itself had another", () => {
        const engine = makeEngine();
        const object = start(engine, 1, 1);
        for (const [n, given] of (contract.keepsKey ? [key(1), null] : [key(1)]).entries()) {
          engine.init(
            false,
            new KeyParameter(seededBytes(contract.engineKeySize ?? contract.keySize, 2)),
          );
          init(object, given, 2 + n);
          assertEquals(run(object), alone(1, 2 + n));
        }
      });

      if (!contract.keepsKey) return;
      it("takes a null key to mean its own", () => {
        const engine = makeEngine();
        const first = start(engine, 1, 1);
        run(start(engine, 2, 2));
        init(first, null, 3);
        assertEquals(run(first), alone(1, 3));
      });
    });
  }
}
