// What every buffered cipher and every authenticated mode must do, on every back end.

import { assertEquals, assertLessOrEqual, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import * as fc from "fast-check";
import {
  type CipherParameters,
  DataLengthException,
  IllegalArgumentException,
  IllegalStateException,
  type MessageCipher,
  OutputLengthException,
} from "@merlon/core";
import { itOnEachBackend, withBackends } from "../support/backends.ts";
import { checkProperty, join, seededBytes, split, unaligned } from "../support/data.ts";

export interface MessageCipherContract {
  create(): MessageCipher;
  parameters(): CipherParameters;
  blockSize: number;
  /** Whether a plaintext may have this length. By default any may. */
  accepts?(length: number): boolean;
  /** An independent computation of the ciphertext. By default one call on `js` is the reference. */
  reference?(plaintext: Uint8Array): Uint8Array;
  /** Whether encryption needs a new `init` after `doFinal`. */
  singleUse?: boolean;
}

/** A message whose last byte is odd, so that zero padding leaves it whole. */
const message = (length: number) =>
  seededBytes(length, length + 1).map((byte, i) => i === length - 1 ? byte | 1 : byte);

export function describeMessageCipher(name: string, contract: MessageCipherContract) {
  const { blockSize: n, accepts = () => true } = contract;
  const lengths = [0, 1, n - 1, n, n + 1, 2 * n, 3 * n - 1, 9 * n, 9 * n + 5].filter(accepts);
  const start = (forEncryption: boolean) => {
    const cipher = contract.create();
    cipher.init(forEncryption, contract.parameters());
    return cipher;
  };
  /** Both directions for a plaintext of this length: the direction, the input and the output. */
  function directions(length: number) {
    const plain = message(length);
    const sealed = withBackends(
      ["js"],
      () => contract.reference?.(plain) ?? start(true).processPacket(plain),
    );
    return [[true, plain, sealed], [false, sealed, plain]] as const;
  }

  describe(name, () => {
    itOnEachBackend("gives the reference bytes at the edge lengths and across windows", () => {
      for (const length of [...lengths, 2100 * n, 1100 * n + 3].filter(accepts)) {
        for (const [forEncryption, input, expected] of directions(length)) {
          const cipher = start(forEncryption);
          const source = unaligned(input);
          assertLessOrEqual(expected.length, cipher.getOutputSize(input.length));
          assertEquals(cipher.processPacket(source).toHex(), expected.toHex(), `${length} bytes`);
          assertEquals(source.toHex(), input.toHex(), "the input stays intact");
        }
      }
    });

    itOnEachBackend(
      "gives the same bytes for any split and alignment, in the announced sizes",
      () => {
        const sizes = fc.array(fc.nat(3 * n), { maxLength: 6 });
        checkProperty(
          fc.property(fc.constantFrom(...lengths), sizes, fc.nat(7), (length, cuts, offset) => {
            for (const [forEncryption, input, expected] of directions(length)) {
              const cipher = start(forEncryption);
              const pieces = split(unaligned(input, offset), cuts);
              const last = pieces.pop()!;
              const outputs = pieces.map((piece) => {
                const announced = cipher.getUpdateOutputSize(piece.length);
                const output = cipher.processBytes(piece);
                assertEquals(output.length, announced);
                return output;
              });
              const rest = offset % 2
                ? [cipher.processPacket(last)]
                : [cipher.processBytes(last), cipher.doFinal()];
              assertEquals(join([...outputs, ...rest]), expected);
            }
          }),
          20,
        );
      },
    );

    it("takes signed bytes, in and out", () => {
      for (const [forEncryption, input, expected] of directions(3 * n)) {
        const cipher = start(forEncryption);
        const output = new Int8Array(expected.length);
        const written = cipher.processBytes(new Int8Array(input), 0, n, output, 0);
        cipher.processPacket(new Int8Array(input), n, input.length - n, output, written);
        assertEquals(new Uint8Array(output), expected);
      }
    });

    it("works a byte at a time", () => {
      for (const [forEncryption, input, expected] of directions(3 * n)) {
        const cipher = start(forEncryption);
        assertEquals(
          join([...Array.from(input, (byte) => cipher.processByte(byte)), cipher.doFinal()]),
          expected,
        );
      }
    });

    itOnEachBackend("works in place and with any overlap, also behind buffered bytes", () => {
      for (const [forEncryption, input, expected] of directions(lengths.at(-1)!)) {
        for (
          const [head, shift] of [[0, 0], [0, 1], [0, -n], [3, 0], [3, 3], [n + 1, n], [3, -1]]
        ) {
          const cipher = start(forEncryption);
          const early = cipher.processBytes(input.subarray(0, head));
          const buffer = new Uint8Array(input.length + 6 * n + 64);
          const rest = input.subarray(head);
          buffer.set(rest, 2 * n);
          const at = 2 * n + shift;
          const written = cipher.processPacket(buffer, 2 * n, rest.length, buffer, at);
          assertEquals(
            join([early, buffer.subarray(at, at + written)]),
            expected,
            `head ${head}, shift ${shift}`,
          );
        }
      }
    });

    it("leaves the state alone when the output is too short, and accepts an exact fit", () => {
      for (const [forEncryption, input, expected] of directions(lengths.at(-1)!)) {
        const cipher = start(forEncryption);
        const early = cipher.processBytes(input.subarray(0, 3));
        const rest = input.subarray(3);
        const output = new Uint8Array(expected.length - early.length);
        const due = cipher.getUpdateOutputSize(rest.length);
        if (due > 0) {
          assertThrows(
            () => cipher.processBytes(rest, 0, rest.length, new Uint8Array(due - 1)),
            OutputLengthException,
          );
        }
        assertThrows(
          () => cipher.processPacket(rest, 0, rest.length, output, 1),
          OutputLengthException,
        );
        assertEquals(output, new Uint8Array(output.length));
        assertEquals(cipher.processPacket(rest, 0, rest.length, output), output.length);
        assertEquals(join([early, output]), expected);
      }
    });

    it("starts afresh after doFinal and after reset", () => {
      for (const [forEncryption, input, expected] of directions(2 * n)) {
        const cipher = start(forEncryption);
        cipher.processBytes(input, 0, 3);
        cipher.reset();
        assertEquals(cipher.processPacket(input), expected);
        if (forEncryption && contract.singleUse) {
          assertThrows(() => cipher.processPacket(input), IllegalStateException, "new nonce");
        } else assertEquals(cipher.processPacket(input), expected);
      }
    });

    it("refuses bad arguments, and use before init or after destroy", () => {
      const block = new Uint8Array(n);
      const cipher = start(true);
      assertThrows(() => contract.create().processBytes(block), IllegalStateException, "init");
      assertThrows(() => cipher.processBytes("text"), IllegalArgumentException, "Uint8Array");
      assertThrows(() => cipher.processPacket(null), IllegalArgumentException, "Uint8Array");
      assertThrows(() => cipher.processBytes(block, -1, 1), IllegalArgumentException, "offset");
      assertThrows(() => cipher.processBytes(block, 1, n), DataLengthException);
      cipher.destroy();
      assertThrows(() => cipher.processPacket(block), IllegalStateException, "init");
    });
  });
}
