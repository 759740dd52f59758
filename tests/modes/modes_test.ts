import { assertEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { BufferedBlockCipher, PaddedBufferedBlockCipher } from "@merlon/buffered";
import { CBCBlockCipher } from "@merlon/cbc";
import { CFBBlockCipher } from "@merlon/cfb";
import {
  DataLengthException,
  IllegalArgumentException,
  IllegalStateException,
  KeyParameter,
  ParametersWithIV,
} from "@merlon/core";
import { SICBlockCipher } from "@merlon/ctr";
import { CTSBlockCipher } from "@merlon/cts";
import { OFBBlockCipher } from "@merlon/ofb";
import { PCBCBlockCipher } from "@merlon/pcbc";
import { RC6Engine } from "@merlon/rc6";
import { describeMessageCipher } from "../contracts/message_cipher.ts";
import { hex, seededBytes } from "../support/data.ts";
import { cbc, ctr, cts, ecb, encipherWith, feedback, pcbc, pkcs7 } from "./definitions.ts";

const key = seededBytes(16, 2);
const iv = hex("00112233445566ff fffffffffffffffd");
const encipher = encipherWith(new RC6Engine(), key);
const withIv = (bytes = iv) => new ParametersWithIV(new KeyParameter(key), bytes);

/** A caller's own engine: the plain interface, and nothing of ours to speed it up. */
function foreignEngine() {
  const inner = new RC6Engine();
  return Object.fromEntries(
    ["init", "reset", "getAlgorithmName", "getBlockSize", "processBlock"].map((
      name,
    ) => [name, inner[name].bind(inner)]),
  );
}

const modes = [
  ["ECB", () => new RC6Engine(), ecb],
  ["CBC", () => new CBCBlockCipher(new RC6Engine()), cbc],
  ["CBC on a caller's engine", () => new CBCBlockCipher(foreignEngine()), cbc],
  ["PCBC", () => new PCBCBlockCipher(new RC6Engine()), pcbc],
  ["CFB8", () => new CFBBlockCipher(new RC6Engine(), 8), feedback("CFB", 1)],
  ["CFB40", () => new CFBBlockCipher(new RC6Engine(), 40), feedback("CFB", 5)],
  ["CFB", () => new CFBBlockCipher(new RC6Engine()), feedback("CFB", 16)],
  ["OFB24", () => new OFBBlockCipher(new RC6Engine(), 24), feedback("OFB", 3)],
  ["OFB", () => new OFBBlockCipher(new RC6Engine()), feedback("OFB", 16)],
  ["CTR", () => new SICBlockCipher(new RC6Engine()), ctr],
] as const;

for (const [name, create, definition] of modes) {
  const size = create().getBlockSize();
  const streams = "returnByte" in create();
  const common = {
    blockSize: Math.max(size, 4),
    parameters: () => name === "ECB" ? new KeyParameter(key) : withIv(),
  };
  describeMessageCipher(name, {
    ...common,
    create: () => new BufferedBlockCipher(create()),
    accepts: (length) => streams || length % size === 0,
    reference: (plain) => definition(encipher, iv, plain),
  });
  describeMessageCipher(`${name} with PKCS #7`, {
    ...common,
    create: () => new PaddedBufferedBlockCipher(create()),
    reference: (plain) => definition(encipher, iv, pkcs7(plain, size)),
  });
}

describeMessageCipher("CTS", {
  create: () => new CTSBlockCipher(new CBCBlockCipher(new RC6Engine())),
  parameters: withIv,
  blockSize: 16,
  accepts: (length) => length >= 16,
  reference: (plain) => cts(encipher, iv, plain),
});

describe("the keystream modes, unbuffered", () => {
  for (const [name, create, definition] of modes.filter(([, create]) => "returnByte" in create())) {
    it(`${name} gives each byte at once, in any split`, () => {
      const plain = seededBytes(100);
      const sealed = definition(encipher, iv, plain);
      for (
        const [forEncryption, input, expected] of [[true, plain, sealed], [false, sealed, plain]]
      ) {
        const mode = create();
        const data = input.slice();
        mode.init(forEncryption, withIv());
        data[0] = mode.returnByte(data[0]);
        for (const [at, length] of [[1, 2], [3, 45], [48, 0], [48, 52]]) {
          mode.processBytes(data, at, length, data, at);
        }
        assertEquals(data, expected);
      }
    });
  }
});

describe("CTR", () => {
  const start = (nonce) => {
    const mode = new SICBlockCipher(new RC6Engine());
    mode.init(true, withIv(nonce));
    return mode;
  };

  it("wraps a whole-block counter around to zero", () => {
    const top = new Uint8Array(16).fill(0xff);
    const plain = seededBytes(50);
    assertEquals(start(top).processBytes(plain), ctr(encipher, top, plain));
  });

  it("seeks to any byte", () => {
    const mode = start(iv);
    const keystream = ctr(encipher, iv, new Uint8Array(200));
    for (const position of [150, 0, 16, 33]) {
      assertEquals(mode.seekTo(position), position);
      assertEquals(mode.processBytes(new Uint8Array(20)), keystream.slice(position, position + 20));
    }
    mode.skip(-50);
    assertEquals([mode.getPosition(), mode.returnByte(0)], [3, keystream[3]]);
    assertThrows(() => mode.skip(-5), IllegalArgumentException);
  });

  it("refuses to count into its nonce, and loses nothing", () => {
    const nonce = seededBytes(15);
    const mode = start(nonce);
    const plain = new Uint8Array(4096);
    assertThrows(
      () => mode.processBytes(new Uint8Array(4097)),
      IllegalStateException,
      "room for 4096",
    );
    assertEquals(mode.processBytes(plain), ctr(encipher, Uint8Array.of(...nonce, 0), plain));
    assertThrows(() => mode.returnByte(0), IllegalStateException);
  });

  it("keeps buffered bytes when it refuses an update", () => {
    const nonce = seededBytes(15);
    const plain = seededBytes(5);
    const cipher = new BufferedBlockCipher(new SICBlockCipher(new RC6Engine()));
    cipher.init(true, withIv(nonce));
    cipher.processBytes(plain, 0, 3);
    assertThrows(
      () => cipher.processBytes(new Uint8Array(5000)),
      IllegalStateException,
      "room for 4096",
    );
    assertEquals(cipher.processPacket(plain, 3), ctr(encipher, Uint8Array.of(...nonce, 0), plain));
  });

  it("needs an IV of at least half a block", () => {
    assertThrows(() => start(new Uint8Array(7)), IllegalArgumentException, "8 to 16 bytes");
    assertThrows(
      () => new SICBlockCipher(new RC6Engine()).init(true, new KeyParameter(key)),
      IllegalArgumentException,
      "ParametersWithIV",
    );
  });
});

describe("mode parameters", () => {
  it("a null key keeps the present one, in the same direction only", () => {
    const mode = new BufferedBlockCipher(new CBCBlockCipher(new RC6Engine()));
    const plain = seededBytes(32);
    assertThrows(
      () => mode.init(true, new ParametersWithIV(null, iv)),
      IllegalArgumentException,
      "without a key",
    );
    mode.init(true, withIv(key));
    mode.init(true, new ParametersWithIV(null, iv));
    assertEquals(mode.processPacket(plain), cbc(encipher, iv, plain));
    assertThrows(
      () => mode.init(false, new ParametersWithIV(null, iv)),
      IllegalArgumentException,
      "direction",
    );
  });

  it("a short IV fills the end of a feedback register", () => {
    const mode = new CFBBlockCipher(new RC6Engine());
    const plain = seededBytes(20);
    mode.init(true, withIv(Uint8Array.of(9)));
    assertEquals(
      mode.processBytes(plain),
      feedback("CFB", 16)(encipher, hex("09".padStart(32, "0")), plain),
    );
  });

  it("wrong sizes and wrong wrappings are refused", () => {
    assertThrows(
      () => new CBCBlockCipher(new RC6Engine()).init(true, withIv(key.subarray(1))),
      IllegalArgumentException,
      "15-byte IV",
    );
    assertThrows(
      () => new CFBBlockCipher(new RC6Engine(), 12),
      IllegalArgumentException,
      "in steps of 8",
    );
    assertThrows(() => new OFBBlockCipher(null), IllegalArgumentException, "pass a block cipher");
    assertThrows(
      () => new CTSBlockCipher(new SICBlockCipher(new RC6Engine())),
      IllegalArgumentException,
      "CBC",
    );
  });

  it("a message of the wrong length is refused, and the next one works", () => {
    const cases = [[new BufferedBlockCipher(new RC6Engine()), true, 17], [
      new PaddedBufferedBlockCipher(new RC6Engine()),
      false,
      0,
    ], [new CTSBlockCipher(new RC6Engine()), true, 15]];
    for (const [cipher, forEncryption, length] of cases) {
      cipher.init(forEncryption, new KeyParameter(key));
      cipher.processBytes(new Uint8Array(length));
      assertThrows(() => cipher.doFinal(), DataLengthException);
      const block = new Uint8Array(16).fill(1);
      assertEquals(
        cipher.processPacket(forEncryption ? block : encipher(block)),
        forEncryption ? encipher(block) : block.slice(1),
      );
    }
  });
});
