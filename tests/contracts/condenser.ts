// What every digest and MAC must do, on every back end.

import { assertEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import * as fc from "fast-check";
import { type Condenser, IllegalArgumentException, OutputLengthException } from "@merlon/core";
import { itOnEachBackend, withBackends } from "../support/backends.ts";
import { checkProperty, hex, seededBytes, split, unaligned } from "../support/data.ts";

export interface CondenserContract {
  blockSize: number;
  /** Known answers in hex. `start` gives an object that is ready for the message. */
  vectors: { start(): Condenser; message: string; result: string }[];
  /** Whether it needs a new `init` after `doFinal`. */
  singleUse?: boolean;
}

export function describeCondenser(
  name: string,
  { blockSize: n, vectors, singleUse }: CondenserContract,
) {
  const condense = (condenser: Condenser, pieces: Uint8Array[]) => {
    for (const piece of pieces) condenser.update(piece);
    return condenser.doFinal();
  };

  describe(name, () => {
    itOnEachBackend("gives the known answers, whole and a byte at a time", () => {
      for (const { start, message, result } of vectors) {
        assertEquals(condense(start(), [hex(message)]), hex(result));
        const bytewise = start();
        for (const byte of hex(message)) bytewise.update(byte);
        assertEquals(bytewise.doFinal(), hex(result));
      }
    });

    itOnEachBackend("gives the result of `js` for any length, split and alignment", () => {
      const lengths = fc.constantFrom(0, n - 1, n, n + 1, 2 * n, 9 * n + 5, 40001);
      checkProperty(
        fc.property(
          lengths,
          fc.array(fc.nat(3 * n), { maxLength: 5 }),
          fc.nat(7),
          (length, cuts, offset) => {
            const message = seededBytes(length);
            const { start } = vectors[0];
            const expected = withBackends(["js"], () => condense(start(), [message]));
            assertEquals(condense(start(), split(unaligned(message, offset), cuts)), expected);
          },
        ),
        20,
      );
    });

    it("takes signed bytes, in and out", () => {
      const condenser = vectors[0].start();
      const expected = condense(vectors[0].start(), [seededBytes(2 * n)]);
      const output = new Int8Array(expected.length);
      condenser.update(new Int8Array(seededBytes(2 * n)));
      condenser.doFinal(output, 0);
      assertEquals(new Uint8Array(output), expected);
    });

    it("survives a short buffer and a bad argument, and starts afresh after reset", () => {
      const { start, message, result } = vectors.at(-1)!;
      const condenser = start();
      const output = new Uint8Array(hex(result).length + 1);
      condenser.update(seededBytes(n + 1));
      condenser.reset();
      condenser.update(hex(message));
      assertThrows(() => condenser.update("text"), IllegalArgumentException, "Uint8Array");
      assertThrows(() => condenser.doFinal(output, 2), OutputLengthException);
      assertEquals(condenser.doFinal(output, 1), output.length - 1);
      assertEquals(output.subarray(1), hex(result));
      if (!singleUse) assertEquals(condense(condenser, [hex(message)]), hex(result));
    });
  });
}
