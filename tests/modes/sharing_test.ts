import { assertEquals, assertNotEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import * as m from "@merlon/merlon";
import { callersEngine, cipherSteps, describeSharing, macSteps } from "../contracts/sharing.ts";
import { seededBytes } from "../support/data.ts";

const aes = { engine: () => new m.AESEngine(), keySize: 16 };
const withIv = (key, n, size = 16) => new m.ParametersWithIV(key, seededBytes(size, 100 + n));
const key = (seed) => new m.KeyParameter(seededBytes(16, seed));

const CIPHERS = {
  CBC: (e) => new m.PaddedBufferedBlockCipher(new m.CBCBlockCipher(e)),
  PCBC: (e) => new m.BufferedBlockCipher(new m.PCBCBlockCipher(e)),
  CTS: (e) => new m.CTSBlockCipher(new m.CBCBlockCipher(e)),
  CFB: (e) => new m.CFBBlockCipher(e, 24),
  OFB: (e) => new m.OFBBlockCipher(e, 128),
  CTR: (e) => new m.SICBlockCipher(e),
  KCTR: (e) => new m.KCTRBlockCipher(e),
};
for (const [name, create] of Object.entries(CIPHERS)) {
  const init = (cipher, key, n) => cipher.init(true, withIv(key, n));
  describeSharing(name, { ...aes, create, init, steps: cipherSteps, keepsKey: true });
}

for (const Buffered of [m.PaddedBufferedBlockCipher, m.CTSBlockCipher]) {
  describeSharing(`${Buffered.name} without a mode`, {
    ...aes,
    create: (engine) => new Buffered(engine),
    init: (cipher, key) => cipher.init(true, key),
    steps: cipherSteps,
  });
}

const MACS = {
  CMAC: [(e) => new m.CMac(e)],
  "CBC-MAC": [(e) => new m.CBCBlockCipherMac(e), 16],
  "CFB MAC": [(e) => new m.CFBBlockCipherMac(e, 64, 128), 16],
  GMAC: [(e) => new m.GMac(new m.GCMBlockCipher(e)), 12],
  KGMAC: [(e) => new m.KGMac(new m.KGCMBlockCipher(e)), 16],
};
for (const [name, [create, ivSize]] of Object.entries(MACS)) {
  const init = (mac, key, n) => mac.init(ivSize ? withIv(key, n, ivSize) : key);
  describeSharing(name, { ...aes, create, init, steps: macSteps, keepsKey: !!ivSize });
}

describeSharing("Poly1305", {
  ...aes,
  keySize: 32,
  create: (engine) => new m.Poly1305(engine),
  init: (mac, key, n) => mac.init(withIv(key, n)),
  steps: macSteps,
});

describeSharing("The retail MAC", {
  engine: () => new m.DESEngine(),
  keySize: 16,
  engineKeySize: 8,
  builtInOnly: true,
  create: (engine) => new m.ISO9797Alg3Mac(engine),
  init: (mac, key) => mac.init(key),
  steps: macSteps,
});

for (
  const [Wrap, ivSize] of [[m.RFC3394WrapEngine, 8], [m.RFC5649WrapEngine, 4], [
    m.RFC3211WrapEngine,
    16,
  ]]
) {
  describeSharing(Wrap.name, {
    ...aes,
    create: (engine) => new Wrap(engine),
    init: (wrapper, key, n) =>
      wrapper.init(true, new m.ParametersWithRandom(withIv(key, n, ivSize), { nextBytes() {} })),
    steps: (wrapper) => [() => wrapper.wrap(seededBytes(24)), () => wrapper.wrap(seededBytes(32))],
  });
}

describe("An engine's key", () => {
  it("includes RC5's rounds, under an authenticated mode too", () => {
    const seal = (cipher, rounds, n) => {
      cipher.init(true, withIv(new m.RC5Parameters(seededBytes(16), rounds), n));
      return cipher.processPacket(seededBytes(20));
    };
    const create = () => new m.GCMBlockCipher(new m.RC564Engine());
    const used = create();
    seal(used, 12, 1);
    assertEquals(seal(used, 16, 2), seal(create(), 16, 2));
    assertNotEquals(seal(create(), 12, 2), seal(create(), 16, 2));
  });

  it("is wiped for the mode too when the engine is destroyed, until the next init", () => {
    const engine = new m.AESEngine();
    const mode = new m.GCMBlockCipher(engine);
    mode.init(true, withIv(key(1), 1));
    const sealed = mode.processPacket(seededBytes(5));
    mode.init(false, withIv(key(1), 1));
    engine.destroy();
    assertThrows(() => mode.processPacket(sealed), m.IllegalStateException, "init");
    mode.init(false, withIv(key(1), 1));
    assertEquals(mode.processPacket(sealed), seededBytes(5));
  });

  it("goes through a subclass's own processBlock", () => {
    class Inverted extends m.AESEngine {
      processBlock(input, from, output, to) {
        super.processBlock(input, from, output, to);
        output[to] ^= 0xff;
        return 16;
      }
    }
    const zeros = new Uint8Array(16);
    for (const inner of [new Inverted(), new m.CBCBlockCipher(new Inverted())]) {
      const cipher = new m.BufferedBlockCipher(inner);
      cipher.init(true, new m.KeyParameter(zeros));
      assertEquals(cipher.processPacket(zeros).toHex(), "99e94bd4ef8a2c3b884cfa59ca342b2e");
    }
  });
});

describe("Two buffered ciphers over one mode", () => {
  const start = (mode, seed, Buffered = m.PaddedBufferedBlockCipher) => {
    const cipher = new Buffered(mode);
    cipher.init(true, withIv(key(seed), seed));
    return cipher;
  };
  const run = (cipher) => cipherSteps(cipher).map((step) => step());

  for (const Mode of [m.CBCBlockCipher, m.CFBBlockCipher, m.SICBlockCipher, m.KCTRBlockCipher]) {
    for (const wrap of [(engine) => engine, callersEngine]) {
      it(`each keep their key, IV and place in ${Mode.name}`, () => {
        const create = () => new Mode(wrap(new m.AESEngine()));
        const mode = create();
        const [first, second] = [start(mode, 1), start(mode, 2)].map(cipherSteps);
        const outputs = first.map((step, i) => {
          start(mode, 3).destroy();
          return [step(), second[i]()];
        });
        assertEquals(outputs.map((pair) => pair[0]), run(start(create(), 1)));
        assertEquals(outputs.map((pair) => pair[1]), run(start(create(), 2)));
      });
    }
  }

  it("refuse to go on in a user's own mode, whose place is lost", () => {
    const create = () => callersEngine(new m.CBCBlockCipher(new m.AESEngine()));
    const mode = create();
    const first = start(mode, 1);
    start(mode, 2);
    assertThrows(() => run(first), m.IllegalStateException, "another object");
    assertThrows(
      () => first.init(true, withIv(null, 1)),
      m.IllegalStateException,
      "another object",
    );
    first.init(true, withIv(key(1), 1));
    assertEquals(run(first), run(start(create(), 1)));
  });
});
