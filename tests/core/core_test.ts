import { assert, assertEquals, assertFalse, assertStrictEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import * as fc from "fast-check";
import { runInNewContext } from "node:vm";
import * as core from "@merlon/core";
import {
  BlockFeeder,
  checkBytes,
  constantTimeEqual,
  defineBlockKernel,
  defineKernel,
  hostFeature,
  MessageBuffer,
  randomBytes,
  range,
  wasmImplementation,
  xor,
} from "@merlon/core/internal";
import { WASM } from "../../engines/block/rc6/rc6.generated.ts";
import { expandKey } from "../../engines/block/rc6/rounds.ts";
import { withBackends } from "../support/backends.ts";
import { checkProperty, flipBit, join, seededBytes, split } from "../support/data.ts";

const { IllegalArgumentException, IllegalStateException } = core;

describe("exceptions", () => {
  it("carry their own names, under one base class and in Java's hierarchy", () => {
    for (
      const [name, type] of Object.entries(core).filter(([name]) => name.endsWith("Exception"))
    ) {
      const error = new type("text", { cause: 1 });
      assertEquals([error.name, error.getMessage(), error.getCause()], [name, "text", 1]);
      assert(error instanceof core.MerlonException);
    }
    assert(new core.AEADBadTagException() instanceof core.BadPaddingException);
    assert(new core.InvalidKeyException() instanceof core.GeneralSecurityException);
    assertFalse(new IllegalStateException() instanceof core.GeneralSecurityException);
  });
});

describe("bytes", () => {
  it("gives ranges that never reach beyond a view", () => {
    const view = seededBytes(12).subarray(3, 9);
    for (let start = 0; start < 9; start++) {
      for (let end = 0; end < 9; end++) {
        assertEquals(range(view, start, end), view.slice(start, end));
      }
    }
  });

  it("are compared in full", () => {
    const bytes = seededBytes(9);
    assert(constantTimeEqual(bytes, bytes.slice()));
    assertFalse(constantTimeEqual(bytes, bytes.subarray(0, 8)));
    bytes.forEach((_, at) => assertFalse(constantTimeEqual(bytes, flipBit(bytes, at))));
  });

  it("are XORed at any length and alignment", () => {
    for (const length of [0, 5, 256, 259]) {
      const a = seededBytes(length + 1).subarray(1);
      const b = seededBytes(length, 2);
      const expected = a.map((byte, i) => byte ^ b[i]);
      xor(a, b, a);
      assertEquals(a, expected);
    }
  });

  it("may come from another realm, but not as another type", () => {
    assertEquals(checkBytes(runInNewContext("new Uint8Array(2)"), "the key").length, 2);
    for (const wrong of ["hunter2", null, [1], new ArrayBuffer(1), new Int16Array(1)]) {
      assertFalse(
        assertThrows(
          () => checkBytes(wrong, "the key"),
          IllegalArgumentException,
          "pass a Uint8Array",
        ).message.includes("hunter2"),
      );
    }
  });

  it("are drawn at random past Web Crypto's quota", () => {
    assertEquals(new Set(randomBytes(80000).subarray(65536)).size, 256);
  });
});

describe("BlockFeeder", () => {
  it("passes on whole blocks in order, and keeps just what it must", () => {
    checkProperty(
      fc.property(
        fc.integer({ min: 1, max: 9 }),
        fc.nat(12),
        fc.array(fc.nat(30)),
        (size, holdBack, cuts) => {
          const input = seededBytes(120);
          const feeder = new BlockFeeder(size, holdBack);
          const passed = [];
          for (const piece of split(input, cuts)) {
            const output = new Uint8Array(feeder.ready(piece.length));
            feeder.feed(
              piece,
              (blocks, at) => (assertEquals(blocks.length % size, 0), output.set(blocks, at)),
            );
            passed.push(output);
          }
          assertEquals(feeder.length, holdBack + (120 - holdBack) % size);
          assertEquals(join([...passed, feeder.pending]), input);
        },
      ),
      300,
    );
  });
});

describe("limits", () => {
  it("cap a buffered message, and lose nothing", () => {
    const before = core.getLimits();
    const buffer = new MessageBuffer();
    core.setLimits({ bufferedBytes: 10 });
    try {
      buffer.append(Uint8Array.of(1, 2, 3));
      assertThrows(
        () => buffer.append(new Uint8Array(8)),
        IllegalStateException,
        "the limit is 10",
      );
      buffer.append(new Uint8Array(7));
      assertEquals(buffer.bytes, Uint8Array.of(1, 2, 3, 0, 0, 0, 0, 0, 0, 0));
    } finally {
      core.setLimits(before);
    }
  });

  it("refuse unknown names and bad values", () => {
    assertThrows(
      () => core.setLimits({ bufferBytes: 1 }),
      IllegalArgumentException,
      "bufferedBytes",
    );
    assertThrows(() => core.setLimits({ iterations: 0 }), IllegalArgumentException, "1 or more");
  });
});

describe("back ends", () => {
  it("refuse unknown names", () => {
    for (const wrong of [["gpu"], [], "js"]) {
      assertThrows(() => core.setBackends(wrong), IllegalArgumentException, '"wasm"');
    }
    assertEquals(core.getBackends(), ["native", "wasm", "js"]);
  });

  it("use the host only after its known answer holds, and ask once", () => {
    let asked = 0;
    const sound = hostFeature(() => ++asked > 0);
    assertEquals([withBackends(["js"], sound), asked], [undefined, 0]);
    assertStrictEquals(sound(), sound());
    assertEquals([typeof sound().createHash, asked], ["function", 1]);
    assertEquals(hostFeature(() => false)(), undefined);
    assertEquals(hostFeature((host) => !!host.createHash("no such hash"))(), undefined);
  });

  it("leave neither key nor data in a kernel's memory", () => {
    const load = defineBlockKernel(WASM);
    const implementation = wasmImplementation({ blockSize: 16, expandKey }, load);
    const transform = implementation.create(seededBytes(16), true, 0);
    const clean = load().memory.toBase64();
    for (const length of [16, 48, 40000]) {
      const data = seededBytes(length);
      const chain = seededBytes(16);
      for (
        const work of [
          () => transform.ecb(data, data),
          () => transform.cbcEncrypt(chain, data),
          () => transform.cbcDecrypt(chain, data, data),
          () => transform.ctr(chain, "big-endian", data.subarray(1), data.subarray(1)),
        ]
      ) {
        work();
        assert(load().memory.toBase64() === clean, `${work} at ${length} bytes`);
      }
    }
  });

  it("report a kernel that the host refuses", () => {
    assert(core.precompile());
    assertEquals(defineKernel(btoa("not Wasm"))(), undefined);
    assertFalse(core.precompile());
  });
});

describe("KeyParameter", () => {
  it("copies, never prints, and can be destroyed", () => {
    const bytes = Uint8Array.of(9, 171, 205);
    const key = new core.KeyParameter(bytes, 1, 2);
    bytes.fill(0);
    key.getKey().fill(0);
    assertEquals(key.getKey(), Uint8Array.of(171, 205));
    assertEquals([Deno.inspect(key), JSON.stringify(key)], ["KeyParameter {}", "{}"]);
    key.destroy();
    assertThrows(() => key.getKey(), IllegalStateException, "destroyed");
  });
});
