// Expected values are recorded from OpenJDK 17 and Bouncy Castle 1.72.

import { assert, assertEquals, assertFalse, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import {
  DESedeKeySpec,
  DESKeySpec,
  IllegalStateException,
  InvalidKeyException,
  InvalidKeySpecException,
  InvalidParameterException,
  KeyGenerator,
  SecretKeyFactory,
  SecretKeySpec,
} from "@merlon/merlon";
import { counting } from "../../support/counting.ts";
import { hex } from "../../support/data.ts";

const bytes = (length: number) => counting(length).map((i) => 7 * i + 2);

describe("DESKeySpec and DESedeKeySpec", () => {
  it("copy a key from an offset, and can be wiped", () => {
    const source = counting(30), spec = new DESedeKeySpec(source, 2);
    source.fill(0);
    spec.getKey().fill(0);
    assertEquals(spec.getKey(), counting(26).slice(2));
    assertEquals(JSON.stringify(spec), "{}");
    spec.destroy();
    assertThrows(() => spec.getKey(), IllegalStateException, "destroyed");
  });

  it("refuse too few bytes", () => {
    assertThrows(() => new DESKeySpec(counting(9), 2), InvalidKeyException, "from 7 bytes");
    assertThrows(() => new DESedeKeySpec(counting(16)), InvalidKeyException, "at least 24");
    assertThrows(() => DESKeySpec.isWeak(null), InvalidKeyException, "Uint8Array");
  });

  it("tell odd parity in every byte", () => {
    for (let byte = 0; byte < 256; byte++) {
      const key = new Uint8Array(24).fill(1).with(23, byte),
        ones = byte.toString(2).replaceAll("0", "").length;
      assertEquals(DESedeKeySpec.isParityAdjusted(key), ones % 2 === 1);
      assertEquals(DESKeySpec.isParityAdjusted(key, 16), ones % 2 === 1);
    }
  });

  it("tell weak keys, parity bits included", () => {
    assert(DESKeySpec.isWeak(hex("e0e0e0e0f1f1f1f1")));
    assert(DESKeySpec.isWeak(hex("00 1ffe1ffe0efe0efe"), 1));
    assertFalse(DESKeySpec.isWeak(hex("0000000000000000")));
    assertFalse(DESKeySpec.isWeak(hex("0123456789abcdef")));
  });
});

describe("the DES key factories", () => {
  it("set the parity and cut to size in SunJCE", () => {
    const factory = SecretKeyFactory.getInstance("DES"), long = new SecretKeySpec(bytes(16), "DES");
    for (
      const key of [
        factory.generateSecret(new DESKeySpec(bytes(8))),
        factory.generateSecret(long),
        factory.translateKey(long),
      ]
    ) {
      assertEquals(key.getEncoded(), hex("020810161f252c32"));
    }
    assertEquals(factory.getKeySpec(long, DESKeySpec).getKey(), bytes(8));
  });

  it("keep the bytes in BC, and spell out a two-key specification", () => {
    const factory = SecretKeyFactory.getInstance("DESede", "BC");
    assertEquals(factory.generateSecret(new DESedeKeySpec(bytes(24))).getEncoded(), bytes(24));
    assertEquals(
      factory.getKeySpec(new SecretKeySpec(bytes(16), "X"), DESedeKeySpec).getKey(),
      hex("020910171e252c33 3a41484f565d646b 020910171e252c33"),
    );
  });

  it("refuse other specifications, labels and lengths", () => {
    const factory = SecretKeyFactory.getInstance("DESede", "SunJCE"),
      other = new SecretKeySpec(bytes(24), "AES");
    assertThrows(
      () => factory.generateSecret(new DESKeySpec(bytes(8))),
      InvalidKeySpecException,
      "DESedeKeySpec",
    );
    assertThrows(
      () => factory.generateSecret(new SecretKeySpec(bytes(16), "DESede")),
      InvalidKeySpecException,
      "24",
    );
    assertThrows(() => factory.getKeySpec(other, DESedeKeySpec), InvalidKeySpecException, "AES");
    assertThrows(() => factory.translateKey(other), InvalidKeyException, "AES");
  });
});

describe("the DES key generators", () => {
  /** Gives a weak key first, and then the multiples of 37. */
  function weakFirst() {
    let count = 0;
    return {
      nextBytes: (target: Uint8Array) =>
        target.set(target.map(() => count++ < 8 ? 0 : 37 * (count - 1))),
    };
  }

  it("draw bytes as Java's do", () => {
    const recorded = [
      ["SunJCE", "DES", 56, "294c7397bce0072a"],
      ["SunJCE", "DESede", 112, "0101010101010101 294c7397bce0072a 0101010101010101"],
      ["SunJCE", "DESede", undefined, "0101010101010101 294c7397bce0072a 51759bbfe5082f52"],
      ["BC", "DES", 64, "294c7397bce0072a"],
      ["BC", "DESede", 112, "51759bbfe5082f52 799dc2e60d31577a"],
      ["BC", "DESede", 192, "799dc2e60d31577a a1c4ea0e34587fa2 c8ec13375d80a7cb"],
      ["BC", "DESede", undefined, "799dc2e60d31577a a1c4ea0e34587fa2 799dc2e60d31577a"],
      ["BC", "1.2.840.113549.3.7", undefined, "799dc2e60d31577a a1c4ea0e34587fa2 c8ec13375d80a7cb"],
    ] as const;
    for (const [provider, name, bits, expected] of recorded) {
      const generator = KeyGenerator.getInstance(name, provider);
      if (bits) generator.init(bits, weakFirst());
      else generator.init(weakFirst());
      assertEquals(
        generator.generateKey().getEncoded(),
        hex(expected),
        `${provider} ${name} ${bits}`,
      );
    }
  });

  it("refuse other sizes, and a source that gives only weak keys", () => {
    const generator = KeyGenerator.getInstance("DES", "SunJCE");
    assertThrows(() => generator.init(64), InvalidParameterException, "56 bits");
    generator.init({ nextBytes: (target: Uint8Array) => target.fill(0) });
    assertThrows(() => generator.generateKey(), IllegalStateException, "weak");
  });
});
