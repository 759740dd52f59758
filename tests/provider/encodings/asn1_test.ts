import { assertEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import * as fc from "fast-check";
import { bitLength, der, readDer, Tag, toBigInt, toBytes } from "@merlon/encodings/der";
import { IOException } from "@merlon/core";
import { checkProperty, hex, unaligned } from "../../support/data.ts";

const read = (text: string) => readDer(unaligned(hex(text)), "the sample");

describe("DER", () => {
  it("writes the examples of X.690 and minimal lengths", () => {
    assertEquals(der.oid("2.999.3").toHex(), "0603883703");
    assertEquals([0, 127, 128, 256].map((n) => der.integer(n).toHex()), [
      "020100",
      "02017f",
      "02020080",
      "02020100",
    ]);
    const headers = [127, 128, 255, 256, 65536].map((n) =>
      der.octets(new Uint8Array(n)).slice(0, -n).toHex()
    );
    assertEquals(headers, ["047f", "048180", "0481ff", "04820100", "0483010000"]);
  });

  it("reads what it writes", () => {
    checkProperty(
      fc.property(fc.bigInt(0n, 2n ** 600n), fc.uint8Array({ maxLength: 300 }), (n, bytes) => {
        const encoded = der.sequence(der.integer(n), undefined, der.explicit(2, der.bits(bytes)));
        const [integer, tagged] = readDer(encoded, "the sample").sequence(2);
        assertEquals([integer.unsigned(), tagged.explicit(2).bits()], [n, bytes]);
        assertEquals(toBytes(toBigInt(bytes), bytes.length + 1).subarray(1), bytes);
        assertEquals(bitLength(n), n === 0n ? 0 : n.toString(2).length);
      }),
    );
  });

  it("refuses truncated, trailing, over-long and indefinite encodings", () => {
    for (
      const bad of [
        "",
        "30",
        "300302",
        "050000",
        "048101aa",
        "0484ffffffff00",
        "30800000",
        "02020001",
      ]
    ) {
      assertThrows(() => read(bad), IOException, "Cannot read the sample");
    }
  });

  it("keeps to the limits of each call", () => {
    let nested = der.nothing();
    for (let i = 0; i < 5000; i++) nested = der.sequence(nested);
    assertThrows(() => readDer(nested, "it"), IOException, "depth");
    const wide = der.element(Tag.SEQUENCE, Array(3000).fill(der.octets(new Uint8Array(30))));
    assertThrows(() => readDer(wide, "it"), IOException, "the limit is 65536");
    assertThrows(() => readDer(wide, "it", { maxBytes: 1e6 }), IOException, "node count");
    assertEquals(readDer(wide, "it", { maxBytes: 1e6, maxNodes: 3001 }).sequence().length, 3000);
    assertThrows(() => readDer(der.integer(1n << 40000n), "it").unsigned(), IOException, "limit");
  });

  it("refuses a long identifier before it is parsed, wherever it is", () => {
    const identifier = der.element(Tag.OID, [new Uint8Array(60_000).fill(1)]);
    for (const before of ["", "0500", "a0800000", "2c020405"]) {
      const encoded = der.sequence(hex(before), der.explicit(1, identifier));
      assertThrows(() => readDer(encoded, "it", { lenient: true }), IOException, "not DER");
    }
  });

  it("says what it expected", () => {
    assertThrows(() => read("0500").octets(), IOException, "expected OCTET STRING, found NULL");
    assertThrows(() => read("3000").sequence(1, 2), IOException, "0 elements, not 1 to 2");
    assertThrows(() => read("0201ff").number("the count"), IOException, "the count must be from 0");
    assertThrows(() => read("03020780").bits(), IOException, "not whole bytes");
  });
});
