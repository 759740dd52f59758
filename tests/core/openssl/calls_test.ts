// What crosses into the library, and what is left behind.

import { assert, assertEquals, assertFalse, assertGreater, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import * as m from "@merlon/merlon";
import { loaded } from "@merlon/core/internal";
import { withBackends } from "../../support/backends.ts";
import { flipBit, seededBytes, unaligned } from "../../support/data.ts";
import { sharedCopy } from "../../support/racing.ts";
import { options, PATH, withIntercepted } from "./support.ts";

const key = seededBytes(32);
const IV_SIZES = {
  "AES/ECB/NoPadding": 0,
  "AES/CBC/NoPadding": 16,
  "AES/CTR/NoPadding": 16,
  "AES/GCM/NoPadding": 12,
  "AES/CCM/NoPadding": 12,
  "ChaCha20-Poly1305": 12,
};
const AEADS = Object.keys(IV_SIZES).slice(3);

function start(name, mode) {
  const iv = seededBytes(IV_SIZES[name]);
  const cipher = m.Cipher.getInstance(name, "BC");
  const spec = iv.length > 0 ? new m.IvParameterSpec(iv) : null;
  cipher.init(mode, new m.SecretKeySpec(key, name.split(/[/-]/)[0]), spec);
  return cipher;
}

const own = (work) => withBackends(["wasm", "js"], work);
const ownSeal = (name, plain) => own(() => start(name, m.Cipher.ENCRYPT_MODE).doFinal(plain));

/** Runs `action` on the library, with the list of its calls, of which `fails` may stop one. */
function onLibrary(action, fails = (_name) => false) {
  const calls = [];
  let ready = false;
  withIntercepted((name, call, args) => {
    if (!ready) return call(...args);
    const result = fails(name) ? null : call(...args);
    calls.push({ name, args, result });
    return result;
  }, () => {
    assert(ready = m.useOpenSsl(PATH));
    action(calls);
  });
  const count = (pattern) =>
    calls.filter(({ name, result }) => pattern.test(name) && result !== null).length;
  assertEquals(count(/_free$/), count(/_new|^d2i/), "all that was made is freed");
}

const arraysIn = (calls) => calls.flatMap(({ args }) => args).filter(ArrayBuffer.isView);

/** Its q is far above its p, which would hang Deno's own RSA. */
function rsaKey() {
  const p = 2n ** 607n - 1n;
  const q = 2n ** 1279n - 1n;
  const inverse = (a, n) => a === 1n ? 1n : (1n + n * (a - inverse(n % a, a))) / a;
  const e = 65537n;
  const d = inverse(e, (p - 1n) * (q - 1n));
  const numbers = [p * q, e, d, p, q, d % (p - 1n), d % (q - 1n), inverse(q % p, p)];
  return m.KeyFactory.getInstance("RSA").generatePrivate(new m.RSAPrivateCrtKeySpec(...numbers));
}

function sign(privateKey) {
  const signer = m.Signature.getInstance("SHA256withRSA");
  signer.initSign(privateKey);
  signer.update(key);
  return signer.sign();
}

describe("On OpenSSL", options, () => {
  const plain = seededBytes(70_000);

  for (const name of Object.keys(IV_SIZES)) {
    it(`${name} takes any kind of array, and no shared one reaches the library`, () => {
      const sealed = ownSeal(name, plain);
      const resizable = (bytes) => {
        const view = new Uint8Array(new ArrayBuffer(bytes.length, { maxByteLength: 2 ** 17 }));
        view.set(bytes);
        return view;
      };
      onLibrary((calls) => {
        for (const [mode, input, expected] of [[1, plain, sealed], [2, sealed, plain]]) {
          for (const copy of [unaligned, sharedCopy, resizable]) {
            const before = calls.length;
            assertEquals(start(name, mode).doFinal(copy(input)), expected);
            assertGreater(calls.length, before);
            for (const to of [0, 24, 25, 40]) {
              const buffer = copy(new Uint8Array(sealed.length + 40));
              buffer.set(input, 24);
              start(name, mode).doFinal(buffer, 24, input.length, buffer, to);
              assertEquals(buffer.slice(to, to + expected.length), expected);
            }
          }
        }
        assertFalse(arraysIn(calls).some(({ buffer }) => buffer instanceof SharedArrayBuffer));
      });
    });
  }

  it("a long message goes straight into the result", () => {
    onLibrary((calls) => {
      const { buffer } = start("AES/GCM/NoPadding", 1).doFinal(plain);
      const updates = calls.filter(({ name }) => name === "EVP_CipherUpdate");
      assertEquals(updates.length, 1);
      assert(updates[0].args[1].buffer === buffer && updates[0].args[3].buffer === plain.buffer);
    });
  });

  it("GCM takes other nonces and tags", () => {
    for (const [nonceSize, bits] of [[8, 128], [12, 96], [16, 128], [64, 32], [65, 104]]) {
      const parameters = new m.AEADParameters(
        new m.KeyParameter(key),
        bits,
        seededBytes(nonceSize),
        seededBytes(100),
      );
      const run = (forEncryption, input) => {
        const cipher = new m.GCMBlockCipher(new m.AESEngine());
        cipher.init(forEncryption, parameters);
        return { output: cipher.processPacket(input), mac: cipher.getMac() };
      };
      const expected = own(() => run(true, plain));
      onLibrary(() => {
        assertEquals(run(true, plain), expected);
        assertEquals(run(false, expected.output), { output: plain, mac: expected.mac });
      });
    }
  });

  it("a counter wraps in its low word, at either end", () => {
    const engine = new m.AESEngine();
    engine.init(true, new m.KeyParameter(key));
    for (const order of ["big-endian", "little-endian"]) {
      const counter = new Uint8Array(16).fill(0xff);
      const blocks = new Uint8Array(16 * 1101).fill(0xff);
      const [low, littleEndian] = order === "big-endian" ? [12, false] : [0, true];
      const view = new DataView(blocks.buffer);
      for (let i = 0; i <= 1100; i++) view.setUint32(16 * i + low, i - 1, littleEndian);
      own(() => engine.processBlocks(blocks, 0, 1100, blocks, 0));
      const data = new Uint8Array(16 * 1100 - 5);
      onLibrary(() => loaded.openSsl.aes.create(key, true).ctr(counter, order, data, data));
      assertEquals([data, counter], [blocks.slice(0, data.length), blocks.slice(-16)]);
    }
  });

  it("a length that is wrong is refused before the library sees it", () => {
    const detached = new Uint8Array(128);
    detached.buffer.transfer();
    const boasting = Object.defineProperty(new Uint8Array(128), "length", { value: 4096 });
    const bytes = (length) => new Uint8Array(length);
    onLibrary((calls) => {
      const aes = loaded.openSsl.aes.create(key, true);
      for (
        const misuse of [
          () => aes.ecb(bytes(128), bytes(112)),
          () => aes.ecb(bytes(128), detached),
          () => aes.ecb(bytes(17), bytes(32)),
          () => aes.ecb(boasting, bytes(4096)),
          () => aes.ecb(bytes(4096), boasting),
          () => aes.cbcEncrypt(bytes(8), bytes(16), bytes(16)),
          () => aes.seal(bytes(65), bytes(0), bytes(16), bytes(32)),
          () => aes.seal(bytes(12), bytes(0), bytes(16), bytes(33)),
          () => aes.open(bytes(12), bytes(0), bytes(16), bytes(16)),
          () => loaded.openSsl.chaChaPoly(bytes(16)).seal(bytes(12), bytes(0), bytes(0), bytes(16)),
        ]
      ) assertThrows(misuse, m.ProviderException, "Cannot give OpenSSL");
      assertFalse(calls.some(({ name }) => name === "EVP_CipherUpdate"));
    });
  });

  it("a forgery never gets near the caller's buffer, and leaves no plaintext or error", () => {
    const queue = Deno.dlopen(PATH, { ERR_peek_error: { parameters: [], result: "u32" } });
    for (const name of AEADS) {
      const forged = flipBit(ownSeal(name, plain), plain.length);
      const output = new Uint8Array(plain.length).fill(7);
      onLibrary((calls) => {
        const open = () => start(name, 2).doFinal(forged, 0, forged.length, output, 0);
        assertThrows(open, m.AEADBadTagException);
        const updates = calls.filter(({ name }) => name === "EVP_CipherUpdate");
        assertGreater(updates.length, 0);
        for (const { args: [, target] } of updates) {
          assert(target.buffer !== output.buffer && target.every((byte) => byte === 0));
        }
      });
      assert(output.every((byte) => byte === 7));
    }
    onLibrary(() => assertThrows(() => loaded.openSsl.rsa(key, key), m.ProviderException, "d2i"));
    assertEquals(queue.symbols.ERR_peek_error(), 0);
    queue.close();
  });

  it("the copies of a key and of a short message are wiped", () => {
    onLibrary((calls) => {
      withBackends(["native"], () => start("AES/GCM/NoPadding", 1).doFinal(seededBytes(40)));
      const copies = arraysIn(calls).filter(({ length }) => length > 4);
      assertGreater(copies.length, 3);
      assert(copies.every((bytes) => bytes.every((byte) => byte === 0)));
    });
  });

  it("a failure of any one call is an error, after which the queue is emptied", () => {
    const iv = seededBytes(16);
    const bytes = (length) => new Uint8Array(length);
    for (
      const job of [
        (aes) => aes.seal(iv, key, plain, bytes(plain.length + 16)),
        (aes) => aes.cbcDecrypt(iv, plain, bytes(plain.length)),
      ]
    ) {
      let doomed = 0;
      let count = 0;
      onLibrary((calls) => {
        const aes = loaded.openSsl.aes.create(key, true);
        job(aes);
        for (const total = count; doomed++ < total;) {
          count = 0;
          assertThrows(() => job(aes), m.ProviderException, "OpenSSL failed in EVP_");
          assertEquals(calls.filter(({ name }) => name === "ERR_clear_error").length, doomed);
        }
        assertGreater(doomed, 4);
      }, (name) => !/free|clear/.test(name) && ++count === doomed);
    }
  });

  it("objects from before go on, in the middle of a message too", () => {
    for (const name of Object.keys(IV_SIZES)) {
      const cipher = start(name, 1);
      const head = cipher.update(plain, 0, 5000);
      onLibrary(() => {
        const rest = cipher.doFinal(plain, 5000, plain.length - 5000);
        assertEquals(Uint8Array.from([...head, ...rest]), ownSeal(name, plain));
      });
    }
  });

  it("RSA signs alike under a key from before, and the key's encoding is wiped", () => {
    const privateKey = rsaKey();
    const expected = sign(privateKey);
    onLibrary((calls) => {
      assertEquals(sign(privateKey), expected);
      assertEquals(calls.at(-2).result, expected.length);
      const sources = arraysIn(calls.filter(({ name }) => name === "BIO_new_mem_buf"));
      assert(sources.length === 2 && sources.every((bytes) => bytes.every((byte) => byte === 0)));
    });
    onLibrary(() => assertEquals(sign(privateKey), expected), (name) => /decrypt/.test(name));
  });

  it('nothing is called without "native"', () => {
    onLibrary((calls) => {
      for (const name of Object.keys(IV_SIZES)) ownSeal(name, plain);
      own(() => sign(rsaKey()));
      assertEquals(calls, []);
    });
  });
});
