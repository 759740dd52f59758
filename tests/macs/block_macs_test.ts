import { assertEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { CAST6Engine } from "@merlon/cast6";
import { CBCBlockCipherMac } from "@merlon/cbc-mac";
import { CFBBlockCipherMac } from "@merlon/cfb-mac";
import {
  IllegalArgumentException,
  IllegalStateException,
  KeyParameter,
  type LightweightMac,
  ParametersWithIV,
} from "@merlon/core";
import { DESEngine } from "@merlon/des";
import { ISO9797Alg3Mac } from "@merlon/iso9797";
import { ISO7816d4Padding, PKCS7Padding, TBCPadding } from "@merlon/paddings";
import { describeCondenser } from "../contracts/condenser.ts";
import { counting } from "../support/counting.ts";
import { hex } from "../support/data.ts";

const des = () => new DESEngine();
const text = (message: string) => new TextEncoder().encode(message).toHex();

function starter(create: () => LightweightMac, key: Uint8Array, iv?: Uint8Array) {
  return () => {
    const mac = create();
    const parameter = new KeyParameter(key);
    mac.init(iv ? new ParametersWithIV(parameter, iv) : parameter);
    return mac;
  };
}

/** Bouncy Castle 1.72's MACs of 0, 13 and 16 counting bytes. */
function recorded(start: () => LightweightMac, results: string) {
  return results.split(" ").map((result, i) => ({
    start,
    message: counting([0, 13, 16][i]).toHex(),
    result,
  }));
}

// The examples of FIPS 81, as Bouncy Castle's MacTest gives them, and the usual one of ANSI X9.19.
const fipsKey = hex("0123456789abcdef");
const fipsIv = hex("1234567890abcdef");
const fipsMessage = text("7654321 Now is the time for ");

describeCondenser("CBCBlockCipherMac", {
  blockSize: 8,
  vectors: [
    {
      start: starter(() => new CBCBlockCipherMac(des()), fipsKey, fipsIv),
      message: fipsMessage,
      result: "58d2e77e",
    },
    ...recorded(
      starter(() => new CBCBlockCipherMac(des()), counting(8)),
      "a5173ad5 c674a970 273bf0b4",
    ),
    ...recorded(
      starter(() => new CBCBlockCipherMac(des(), 64, new TBCPadding()), counting(8)),
      "6b66fe349d7efd48 9e759255fd525ec8 42060652dd20cbc1",
    ),
    ...recorded(
      starter(() => new CBCBlockCipherMac(new CAST6Engine()), counting(16)),
      "d0df37a6e92358f1 32e20aad916accfd 2652d7f2c984deff",
    ),
    ...recorded(
      starter(() => new CBCBlockCipherMac(des(), new PKCS7Padding()), counting(8), counting(8)),
      "92c9db45 c9777925 d0691684",
    ),
  ],
});

describeCondenser("CFBBlockCipherMac", {
  blockSize: 8,
  vectors: [
    ...recorded(
      starter(() => new CFBBlockCipherMac(des(), 32, 64), counting(8), counting(8)),
      "9055cd563beda64b 7009fbc02152cd9b 43aa06d223f9f20f",
    ),
    ...recorded(
      starter(() => new CFBBlockCipherMac(des()), counting(8)),
      "aa21d8b3 77c30685 289b22de",
    ),
    {
      start: starter(() => new CFBBlockCipherMac(des()), fipsKey, fipsIv),
      message: fipsMessage,
      result: "cd647403",
    },
  ],
});

describeCondenser("ISO9797Alg3Mac", {
  blockSize: 8,
  vectors: [
    {
      start: starter(() => new ISO9797Alg3Mac(des()), hex("0123456789abcdeffedcba9876543210")),
      message: text("Now is the time for all "),
      result: "a1c72e74ea3fa9b6",
    },
    ...recorded(
      starter(() => new ISO9797Alg3Mac(des()), counting(16)),
      "ddada161e8d79673 7560f6bbe80a1603 f62637518006d732",
    ),
    ...recorded(
      starter(() => new ISO9797Alg3Mac(des(), 32), counting(24)),
      "894bc308 0d9da976 1c0ea6d8",
    ),
    ...recorded(
      starter(() => new ISO9797Alg3Mac(des(), new ISO7816d4Padding()), counting(24), counting(8)),
      "1995161734f337d9 86e0c61f84e18525 92bcf2a11bc018aa",
    ),
  ],
});

describe("the block cipher MACs", () => {
  it("refuse wrong sizes, paddings and engines", () => {
    const refusals: [() => unknown, string][] = [
      [() => new CBCBlockCipherMac(des(), 72), "8 to 64 bits"],
      [() => new CBCBlockCipherMac(des(), "PKCS7"), "a string as the padding"],
      [() => new CFBBlockCipherMac(des(), 8, 12), "12-bit MAC"],
      [() => new ISO9797Alg3Mac(new CAST6Engine()), "pass a DESEngine"],
      [starter(() => new ISO9797Alg3Mac(des()), counting(8)), "16 or 24 bytes"],
      [starter(() => new ISO9797Alg3Mac(des()), counting(16), counting(7)), "7-byte IV"],
    ];
    for (const [action, message] of refusals) {
      assertThrows(action, IllegalArgumentException, message);
    }
  });

  it("need a key before use and after destroy", () => {
    for (
      const [Mac, keySize] of [[CBCBlockCipherMac, 8], [CFBBlockCipherMac, 8], [
        ISO9797Alg3Mac,
        16,
      ]] as const
    ) {
      const mac = new Mac(des());
      assertThrows(() => mac.doFinal(), IllegalStateException, "init");
      mac.init(new KeyParameter(counting(keySize)));
      mac.update(1);
      assertEquals(mac.doFinal().length, mac.getMacSize());
      mac.destroy();
      assertThrows(() => mac.update(1), IllegalStateException, "init");
    }
  });
});

describe("a caller's padding in CBC-MAC", () => {
  it("gets a block whose buffer holds nothing else", () => {
    const sizes = [];
    class Watching extends PKCS7Padding {
      override addPadding(block, offset) {
        sizes.push(block.buffer.byteLength);
        return super.addPadding(block, offset);
      }
    }
    const mac = new CBCBlockCipherMac(des(), new Watching());
    mac.init(new KeyParameter(hex("0123456789abcdef")));
    mac.doFinal();
    assertEquals(sizes, [8]);
  });
});
