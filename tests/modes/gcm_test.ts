import { assertEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import * as fc from "fast-check";
import { AESEngine } from "@merlon/aes";
import { AEADParameters, IllegalArgumentException, KeyParameter } from "@merlon/core";
import { DESEngine } from "@merlon/des";
import { GCMBlockCipher } from "@merlon/gcm";
import { RC6Engine } from "@merlon/rc6";
import { Ghash } from "../../modes/gcm/ghash.ts";
import { describeAead } from "../contracts/aead.ts";
import { ramp } from "../support/ramp.ts";
import { BACKEND_SETS, itOnEachBackend, withBackends } from "../support/backends.ts";
import { hex, join, seededBytes, split } from "../support/data.ts";

// Test cases 2, 4, 5, 6, 8 and 14 of McGrew and Viega, "The Galois/Counter Mode of Operation".
const zeros = (length: number) => "00".repeat(length);
const blank = { nonce: zeros(12), aad: "", plain: zeros(16) };
const text = {
  key: "feffe9928665731c6d6a8f9467308308",
  aad: "feedfacedeadbeeffeedfacedeadbeefabaddad2",
  plain: `d9313225f88406e5a55909c5aff5269a86a7a9531534f7da2e4c303d8a318a72
    1c3c0c95956809532fcf0e2449a6b525b16aedf5aa0de657ba637b39`,
};
const vectors = [
  {
    ...blank,
    key: zeros(16),
    sealed: "0388dace60b6a392f328c2b971b2fe78ab6e47d42cec13bdf53a67b21257bddf",
  },
  {
    ...text,
    nonce: "cafebabefacedbaddecaf888",
    sealed: `42831ec2217774244b7221b784d0d49ce3aa212f2c02a4e035c17e2329aca12e
      21d514b25466931c7d8f6a5aac84aa051ba30b396a0aac973d58e091 5bc94fbc3221a5db94fae95ae7121a47`,
  },
  {
    ...text,
    nonce: "cafebabefacedbad",
    sealed: `61353b4c2806934a777ff51fa22a4755699b2a714fcdc6f83766e5f97b6c7423
      73806900e49f24b22b097544d4896b424989b5e1ebac0f07c23f4598 3612d2e79e3b0785561be14aaca2fccb`,
  },
  {
    ...text,
    nonce: `9313225df88406e555909c5aff5269aa6a7a9538534f7da1e4c303d2a318a728
      c3c0c95156809539fcf0e2429a6b525416aedbf5a0de6a57a637b39b`,
    sealed: `8ce24998625615b603a033aca13fb894be9112a5c3a211a8ba262a3cca7e2ca7
      01e4a9a4fba43c90ccdcb281d48c7c6fd62875d2aca417034c34aee5 619cc5aefffe0bfa462af43c1699d050`,
  },
  {
    ...blank,
    key: zeros(24),
    sealed: "98e7247c07f0fe411c267e4384b0f6002ff58d80033927ab8ef4d4587514f0fb",
  },
  {
    ...blank,
    key: zeros(32),
    sealed: "cea7403d4d606b6e074ec5d3baf39d18d0d1c8a799996bf0265b98b5d48ab919",
  },
];

describeAead("AES/GCM", {
  create: () => GCMBlockCipher.newInstance(new AESEngine()),
  blockSize: 16,
  badNonceSizes: [0],
  badTagBits: [24, 100, 136],
  vectors,
});

/** GHASH as NIST SP 800-38D defines it in 6.3 and 6.4, a bit at a time. */
function plainGhash(subkey: Uint8Array, blocks: Uint8Array) {
  const number = (bytes: Uint8Array) => BigInt(`0x${bytes.toHex()}`);
  let state = 0n;
  for (let at = 0; at < blocks.length; at += 16) {
    const x = state ^ number(blocks.subarray(at, at + 16));
    state = 0n;
    for (let bit = 127n, v = number(subkey); bit >= 0n; bit--) {
      if (x >> bit & 1n) state ^= v;
      v = v >> 1n ^ (v & 1n) * (0xe1n << 120n);
    }
  }
  return hex(state.toString(16).padStart(32, "0"));
}

describe("GCM", () => {
  itOnEachBackend("hashes as the definition does, also where every carry is at its largest", () => {
    const ones = (length: number) => new Uint8Array(length).fill(0xff);
    for (let count = 1; count <= 9; count++) {
      for (const make of [ones, (length: number) => seededBytes(length, count + length)]) {
        const state = new Uint8Array(16);
        const blocks = make(16 * count);
        new Ghash(make(16)).update(state, blocks);
        assertEquals(state, plainGhash(make(16), blocks));
      }
    }
  });

  it("agrees with Web Crypto on every back end, whole and in pieces", async () => {
    const lengths = [0, 1, 111, 112, 113, 2049, 16384, 65536 + 17];
    const property = fc.asyncProperty(
      fc.constantFrom(...lengths),
      fc.constantFrom(0, 1, 16, 16385),
      fc.constantFrom(16, 32),
      fc.array(fc.nat(200), { maxLength: 3 }),
      async (length, aadLength, keySize, cuts) => {
        const key = seededBytes(keySize, length);
        const iv = seededBytes(12, aadLength);
        const plain = seededBytes(length);
        const aad = seededBytes(aadLength, 2);
        const imported = await crypto.subtle.importKey("raw", key, "AES-GCM", false, ["encrypt"]);
        const expected = new Uint8Array(
          await crypto.subtle.encrypt(
            { name: "AES-GCM", iv, additionalData: aad },
            imported,
            plain,
          ),
        );
        const start = (forEncryption: boolean) => {
          const cipher = new GCMBlockCipher(new AESEngine());
          cipher.init(forEncryption, new AEADParameters(new KeyParameter(key), 128, iv, aad));
          return cipher;
        };
        for (const backends of [...BACKEND_SETS, ["native"]]) {
          withBackends(backends, () => {
            const cipher = start(true);
            const pieces = split(plain, cuts).map((piece) => cipher.processBytes(piece));
            assertEquals(join([...pieces, cipher.doFinal()]), expected);
            assertEquals(start(true).processPacket(plain), expected);
            assertEquals(start(false).processPacket(expected), plain);
          });
        }
      },
    );
    await fc.assert(property, { seed: 7624, numRuns: 40 });
  });

  itOnEachBackend("runs on any engine with 16-byte blocks, and on no other", () => {
    // From Bouncy Castle 1.72.
    const cipher = new GCMBlockCipher(new RC6Engine());
    cipher.init(true, new AEADParameters(new KeyParameter(ramp(16)), 128, ramp(12), ramp(5)));
    assertEquals(
      cipher.processPacket(ramp(20)).toHex(),
      "a548a72876e743e36ec658f0c7f1c137669ad38a6f034ddb1d5f19283d9010974264204f",
    );
    assertThrows(
      () => new GCMBlockCipher(new DESEngine()),
      IllegalArgumentException,
      "8-byte block",
    );
  });
});
