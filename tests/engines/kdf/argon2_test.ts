import { assertEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import {
  Argon2BytesGenerator,
  Argon2Parameters,
  IllegalArgumentException,
  IllegalStateException,
  OutputLengthException,
  PasswordConverter,
  UnsupportedOperationException,
} from "../../../mod.ts";
import { withLimits } from "../../support/limits.ts";

// Recorded from Bouncy Castle 1.86. Those of version 1.3 are the examples of RFC 9106.
const ANSWERS = [
  [0, 0x13, "512b391b6f1162975371d30919734294f868e3be3984f3c1a13a4db9fabe4acb"],
  [1, 0x13, "c814d9d1dc7f37aa13f0d77f2494bda1c8de6b016dd388d29952a4c4672b6ce8"],
  [2, 0x13, "0d640df58d78766c08c037a34a8b53c9d01ef0452d75b65eb52520e96b01e659"],
  [0, 0x10, "96a9d4e5a1734092c85e29f410a45914a5dd1f5cbf08b2670da68a0285abf32b"],
  [1, 0x10, "87aeedd6517ab830cd9765cd8231abb2e647a5dee08f7c05e02fcb763335d0fd"],
  [2, 0x10, "b64615f07789b66b645b67ee9ed3b377ae350b6bfcbb0fc95141ea8f322613c0"],
];

const filled = (length: number, byte: number) => new Uint8Array(length).fill(byte);
const builder = (type?: number) =>
  new Argon2Parameters.Builder(type).withSalt(filled(16, 2)).withSecret(filled(8, 3))
    .withAdditional(filled(12, 4)).withMemoryAsKB(32).withParallelism(4);

function start(from = builder()) {
  const generator = new Argon2BytesGenerator();
  generator.init(from.build());
  from.clear();
  return generator;
}

function derive(generator: Argon2BytesGenerator, password: string | Uint8Array = filled(32, 1)) {
  const output = new Uint8Array(32);
  assertEquals(generator.generateBytes(password, output), 32);
  return output.toHex();
}

describe("Argon2BytesGenerator", () => {
  it("gives the known answers", () => {
    for (const [type, version, answer] of ANSWERS) {
      assertEquals(derive(start(builder(type).withVersion(version))), answer);
    }
  });

  it("encodes a string with the converter, and writes where it is told", () => {
    assertEquals(derive(start(), "é"), derive(start(), Uint8Array.of(0xc3, 0xa9)));
    const ascii = start(builder().withCharToByteConverter(PasswordConverter.ASCII));
    assertEquals(derive(ascii, "é"), derive(start(), Uint8Array.of(0xe9)));
    const output = new Uint8Array(34);
    start().generateBytes(filled(32, 1), output, 1, 32);
    assertEquals(output.toHex(), `00${ANSWERS[1][2]}00`);
    assertThrows(() => start().generateBytes("", output, 3, 32), OutputLengthException);
    assertThrows(() => start().generateBytes("", output, 0, 3), IllegalStateException, "4 or more");
  });

  it("refuses bad parameters, and costs past the default limits, at init", () => {
    const refusals = [
      [builder(3), UnsupportedOperationException, "type 3"],
      [builder().withVersion(18), UnsupportedOperationException, "version 18"],
      [builder().withParallelism(0), IllegalStateException, "0 lanes"],
      [builder().withIterations(0), IllegalStateException, "0 passes"],
      [builder().withMemoryPowOfTwo(21), IllegalArgumentException, "raise derivationMemory"],
      [builder().withIterations(2 ** 31 - 1), IllegalArgumentException, "raise derivationWork"],
      [builder().withMemoryAsKB(31), IllegalArgumentException, "32 or more"],
      [builder().withSalt(filled(7, 1)), IllegalArgumentException, "7-byte salt"],
    ];
    for (const [from, Refusal, message] of refusals) {
      assertThrows(() => start(from), Refusal, message);
    }
    assertThrows(() => derive(new Argon2BytesGenerator()), IllegalStateException, "call init");
  });

  it("runs right up to the limits that are set", () => {
    withLimits({ derivationMemory: 32 * 1024, derivationWork: 3 * 32 * 1024 }, () => {
      assertEquals(derive(start()), ANSWERS[1][2]);
      assertThrows(
        () => start(builder().withMemoryAsKB(33)),
        IllegalArgumentException,
        "derivationMemory",
      );
      assertThrows(
        () => start(builder().withIterations(4)),
        IllegalArgumentException,
        "derivationWork",
      );
    });
  });
});
