import { assertEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import * as fc from "fast-check";
import { AESEngine } from "@merlon/aes";
import {
  IllegalArgumentException,
  IllegalStateException,
  KeyParameter,
  ParametersWithIV,
} from "@merlon/core";
import { Poly1305 } from "@merlon/poly1305";
import { RijndaelEngine } from "@merlon/rijndael";
import { describeCondenser } from "../contracts/condenser.ts";
import { itOnEachBackend } from "../support/backends.ts";
import { checkProperty, hex, seededBytes, split } from "../support/data.ts";

function start(key: Uint8Array, nonce?: Uint8Array) {
  const mac = new Poly1305(nonce && new AESEngine());
  const parameter = new KeyParameter(key);
  mac.init(nonce ? new ParametersWithIV(parameter, nonce) : parameter);
  return mac;
}

describeCondenser("Poly1305", {
  blockSize: 16,
  vectors: [
    { // RFC 8439, 2.5.2.
      start: () => start(hex("85d6be7857556d337f4452fe42d506a80103808afb0db2fd4abff6af4149f51b")),
      message: new TextEncoder().encode("Cryptographic Forum Research Group").toHex(),
      result: "a8061dc1305136c6c22b8baf0c0127a9",
    },
    { // Bernstein, "The Poly1305-AES message-authentication code"; BC 1.72 agrees.
      start: () =>
        start(
          hex("851fc40c3467ac0be05cc20404f3f700ec074c835580741701425b623235add6"),
          hex("fb447350c4e868c52ac3275cf9d4327e"),
        ),
      message: "f3f6",
      result: "f4c633c3044fc145f84f335cb81953de",
    },
  ],
});

/** RFC 8439, 2.5.1, in big integers. */
function definition(key: Uint8Array, message: Uint8Array) {
  const number = (bytes: Iterable<number>) =>
    [...bytes].reduceRight((sum, byte) => sum << 8n | BigInt(byte), 0n);
  const r = number(key.subarray(0, 16)) & 0x0ffffffc0ffffffc0ffffffc0fffffffn;
  let h = 0n;
  for (let at = 0; at < message.length; at += 16) {
    h = (h + number([...message.subarray(at, at + 16), 1])) * r % (2n ** 130n - 5n);
  }
  h += number(key.subarray(16));
  return new Uint8Array(16).map((_, i) => Number(h >> BigInt(8 * i) & 255n));
}

function check(key: Uint8Array, message: Uint8Array, cuts: number[] = []) {
  const mac = start(key);
  for (const piece of split(message, cuts)) mac.update(piece);
  assertEquals(mac.doFinal(), definition(key, message));
}

describe("Poly1305's arithmetic", () => {
  itOnEachBackend("follows the definition where every limb is full or empty", () => {
    const byte = fc.oneof({ arbitrary: fc.constant(255), weight: 6 }, fc.constant(0), fc.nat(255));
    const bytes = (minLength: number, maxLength: number) =>
      fc.array(byte, { minLength, maxLength, size: "max" }).map((list) => Uint8Array.from(list));
    checkProperty(fc.property(bytes(32, 32), bytes(0, 130), fc.array(fc.nat(40)), check), 300);
    check(new Uint8Array(32).fill(255), new Uint8Array(40001).fill(255));
    check(seededBytes(32), seededBytes(40001));
  });

  itOnEachBackend("reduces sums on either side of the prime", () => {
    for (const r of [1, 2, 4]) {
      const key = new Uint8Array(32).fill(255, 16).fill(r, 0, 1);
      for (let low = 240; low < 256; low++) {
        for (const length of [16, 32, 48]) {
          check(key, new Uint8Array(length).fill(255).fill(low, 0, 1));
        }
      }
    }
  });
});

it("Poly1305 refuses bad parameters, and use without a key", () => {
  const key = seededBytes(32);
  const mac = start(key);
  assertThrows(() => start(key.subarray(16)), IllegalArgumentException, "16-byte key");
  assertThrows(() => start(key, seededBytes(12)), IllegalArgumentException, "12-byte nonce");
  assertThrows(() => new Poly1305(new RijndaelEngine(256)), IllegalArgumentException, "block");
  assertThrows(
    () => new Poly1305(new AESEngine()).init(new KeyParameter(key)),
    IllegalArgumentException,
    "Poly1305-AES",
  );
  mac.destroy();
  assertThrows(() => mac.update(0), IllegalStateException, "init");
  assertThrows(() => mac.doFinal(), IllegalStateException, "init");
});
