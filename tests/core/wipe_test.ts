// After `destroy`, no array that Merlon made holds the key or the message: kernels' memory included.

import { assert, assertEquals, assertThrows } from "@std/assert";
import { describe } from "@std/testing/bdd";
import { Buffer } from "node:buffer";
import * as m from "@merlon/merlon";
import { itOnEachBackend } from "../support/backends.ts";
import { flipBit, seededBytes } from "../support/data.ts";

const key = seededBytes(32, 7);
const phrase = seededBytes(8, 8);
const messageOf = (length) => new Uint8Array(length).map((_, i) => phrase[i % 8]);
const MESSAGES = [messageOf(45), messageOf(5005)];
const SECRETS = {
  key: key.slice(0, 8),
  "inner HMAC key": key.slice(0, 8).map((byte) => byte ^ 0x36),
  "outer HMAC key": key.slice(0, 8).map((byte) => byte ^ 0x5c),
  message: phrase,
};

/** Kernels keep their memory, so what one test recorded matters to the next. */
const buffers = new Set<ArrayBufferLike>();

/** Runs `action`, and notes the memory of each array that it makes. */
function record(action) {
  const originals = { Uint8Array, Int32Array };
  for (const [name, Original] of Object.entries(originals)) {
    globalThis[name] = new Proxy(Original, {
      construct(_, args) {
        const array = new Original(...args);
        buffers.add(array.buffer);
        return array;
      },
    });
  }
  try {
    action();
  } finally {
    Object.assign(globalThis, originals);
  }
  for (const own of [key, ...MESSAGES]) buffers.delete(own.buffer);
}

function secretsLeftBy(action) {
  record(action);
  const memories = [...buffers].filter((it) => it.byteLength > 0).map((it) => Buffer.from(it));
  const left = Object.keys(SECRETS).filter((name) =>
    memories.some((it) => it.includes(SECRETS[name]))
  );
  for (const buffer of buffers) if (buffer.byteLength < 16384) buffers.delete(buffer);
  return left;
}

function init(start, ivSize) {
  const parameter = new m.KeyParameter(key);
  start(ivSize ? new m.ParametersWithIV(parameter, seededBytes(ivSize)) : parameter);
  parameter.destroy();
}

const aes = () => new m.AESEngine();
const padded = (mode) => new m.PaddedBufferedBlockCipher(mode);
const CIPHERS = [
  [() => new m.GCMBlockCipher(aes()), 12],
  [() => new m.CCMBlockCipher(aes()), 12],
  [() => new m.KCCMBlockCipher(aes()), 16],
  [() => new m.KGCMBlockCipher(aes()), 16],
  [() => new m.ChaCha20Poly1305(), 12],
  [() => padded(new m.CBCBlockCipher(aes())), 16],
  [() => padded(new m.PCBCBlockCipher(aes())), 16],
  [() => new m.BufferedBlockCipher(new m.CFBBlockCipher(aes())), 16],
  [() => new m.BufferedBlockCipher(new m.SICBlockCipher(aes())), 16],
];
const MACS = [
  [() => new m.CMac(aes())],
  [() => new m.CFBBlockCipherMac(aes(), 128)],
  [() => new m.GMac(new m.GCMBlockCipher(aes())), 12],
  [() => new m.HMac(new m.SHA256Digest())],
  [() => new m.Poly1305()],
];

describe("Nothing is left", () => {
  itOnEachBackend("that this test could not see", () => {
    let parameter;
    assertEquals(secretsLeftBy(() => parameter = new m.KeyParameter(key)), ["key"]);
    parameter.destroy();
  });

  for (const [create, ivSize] of CIPHERS) {
    itOnEachBackend(
      `by ${create().getAlgorithmName()}, after whole, bad and begun messages`,
      () => {
        for (const message of MESSAGES) {
          const left = secretsLeftBy(() => {
            const cipher = create();
            init((parameters) => cipher.init(true, parameters), ivSize);
            const parts = [cipher.processBytes(message, 0, 12), cipher.processPacket(message, 12)];
            const sealed = Uint8Array.of(...parts[0], ...parts[1]);
            init((parameters) => cipher.init(false, parameters), ivSize);
            const output = Buffer.alloc(sealed.length);
            cipher.processPacket(sealed, 0, sealed.length, output);
            assert(output.includes(phrase));
            output.fill(0);
            if (cipher.getMac) assertThrows(() => cipher.processPacket(flipBit(sealed, 0)));
            cipher.destroy();
            init((parameters) => cipher.init(true, parameters), ivSize);
            cipher.processBytes(message);
            cipher.destroy();
          });
          assertEquals(left, []);
        }
      },
    );
  }

  for (const [create, ivSize] of MACS) {
    itOnEachBackend(`by ${create().getAlgorithmName()}`, () => {
      for (const message of MESSAGES) {
        const left = secretsLeftBy(() => {
          const mac = create();
          init((parameters) => mac.init(parameters), ivSize);
          mac.update(message);
          mac.destroy();
        });
        assertEquals(left, []);
      }
    });
  }

  itOnEachBackend("of a key that init replaced", () => {
    const cipher = new m.GCMBlockCipher(aes());
    const left = secretsLeftBy(() => {
      init((parameters) => cipher.init(true, parameters), 12);
      cipher.doFinal();
      cipher.init(
        true,
        new m.ParametersWithIV(new m.KeyParameter(seededBytes(16)), phrase.slice(4)),
      );
    });
    assertEquals(left, []);
  });

  itOnEachBackend("by the first message of a service", () => {
    const left = secretsLeftBy(() => {
      const secret = new m.SecretKeySpec(key, "AES");
      for (const name of ["AES/GCM/NoPadding", "AES/CTR/NoPadding", "AES", "ChaCha20-Poly1305"]) {
        const [sealer, opener] = [1, 2].map(() => m.Cipher.getInstance(name, "BC"));
        sealer.init(m.Cipher.ENCRYPT_MODE, secret);
        const sealed = sealer.doFinal(MESSAGES[0]);
        const iv = sealer.getIV();
        opener.init(m.Cipher.DECRYPT_MODE, secret, iv && new m.IvParameterSpec(iv));
        opener.doFinal(sealed).fill(0);
        sealer.destroy();
        opener.destroy();
      }
      const mac = m.Mac.getInstance("HmacSHA256");
      mac.init(secret);
      mac.doFinal(MESSAGES[0]);
      mac.destroy();
      secret.destroy();
    });
    assertEquals(left, []);
  });

  itOnEachBackend("by seal, unseal or a key wrap", () => {
    const left = secretsLeftBy(() => {
      const sealed = m.seal(key, MESSAGES[0]);
      m.unseal(key, sealed).fill(0);
      assertThrows(() => m.unseal(key, flipBit(sealed, 12)), m.AEADBadTagException);
      const wrapper = new m.RFC5649WrapEngine(aes());
      init((parameters) => wrapper.init(true, parameters));
      const wrapped = wrapper.wrap(MESSAGES[0]);
      init((parameters) => wrapper.init(false, parameters));
      wrapper.unwrap(wrapped).fill(0);
      wrapper.destroy();
    });
    assertEquals(left, []);
  });
});
