// What every authenticated mode must do, beyond the contract of all message ciphers.

import { assertEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import {
  type AEADCipher,
  AEADParameters,
  type BlockCipher,
  IllegalArgumentException,
  IllegalStateException,
  InvalidCipherTextException,
  KeyParameter,
} from "@merlon/core";
import { itOnEachBackend } from "../support/backends.ts";
import { flipBit, hex, seededBytes } from "../support/data.ts";
import { describeMessageCipher } from "./message_cipher.ts";
import { cipherSteps, describeSharing } from "./sharing.ts";

export interface AeadContract {
  create(): AEADCipher;
  /** Makes the mode over a given engine, if its constructor needs more than that. */
  over?(engine: BlockCipher): AEADCipher;
  blockSize: number;
  badNonceSizes: number[];
  badTagBits: number[];
  /** Whether the tag does not depend on the nonce, as in KGCM. */
  tagIgnoresNonce?: boolean;
  /** Whether it encrypts any number of messages under one nonce, as GCM-SIV does. */
  allowsRepeatedNonce?: boolean;
  /** Known answers in hex; `sealed` is the ciphertext, then the tag. The first sets the suite's sizes. */
  vectors: { key: string; nonce: string; aad: string; plain: string; sealed: string }[];
}

export function describeAead(name: string, contract: AeadContract) {
  const vectors = contract.vectors.map((vector) => {
    const [key, nonce, aad, plain, sealed] = [
      vector.key,
      vector.nonce,
      vector.aad,
      vector.plain,
      vector.sealed,
    ].map(hex);
    return { key, nonce, aad, plain, sealed, tagBits: 8 * (sealed.length - plain.length) };
  });
  const first = { ...vectors[0], aad: seededBytes(contract.blockSize + 5) };
  const parameters = ({ key, tagBits, nonce, aad } = first) =>
    new AEADParameters(new KeyParameter(key), tagBits, nonce, aad);
  const start = (forEncryption: boolean, changes = {}) => {
    const cipher = contract.create();
    cipher.init(forEncryption, parameters({ ...first, ...changes }));
    return cipher;
  };

  describeMessageCipher(name, {
    create: contract.create,
    parameters,
    blockSize: contract.blockSize,
    singleUse: !contract.allowsRepeatedNonce,
  });

  const sample = contract.create();
  if (sample.getUnderlyingCipher) {
    describeSharing(name, {
      engine: () => contract.create().getUnderlyingCipher(),
      keySize: first.key.length,
      create: contract.over ?? ((engine) => new sample.constructor(engine)),
      init(cipher, key, n) {
        const nonce = seededBytes(first.nonce.length, 100 + n);
        cipher.init(true, new AEADParameters(key, first.tagBits, nonce));
      },
      steps: cipherSteps,
      keepsKey: true,
    });
  }

  describe(`${name} as an AEAD`, () => {
    itOnEachBackend("gives the known answers, however the associated data arrives", () => {
      for (const vector of vectors) {
        const { aad, plain, sealed } = vector;
        assertEquals(start(true, vector).processPacket(plain), sealed);
        const opener = start(false, { ...vector, aad: aad.subarray(0, 1) });
        aad.subarray(1, 3).forEach((byte) => opener.processAADByte(byte));
        opener.processAADBytes(aad.subarray(3));
        assertEquals(opener.processPacket(sealed), plain);
      }
    });

    itOnEachBackend("refuses any change with one message, and writes no plaintext", () => {
      const messages = new Set();
      for (const length of [0, 40, 20000]) {
        const sealed = start(true).processPacket(seededBytes(length));
        const forgeries = [
          [flipBit(sealed, 0)],
          [flipBit(sealed, sealed.length - 1)],
          [sealed.subarray(0, -1)],
          [sealed.subarray(0, 2)],
          [sealed, { aad: flipBit(first.aad, 0) }],
          [sealed, { key: flipBit(first.key, 0) }],
          ...(length > 0 && !contract.tagIgnoresNonce
            ? [[sealed, { nonce: flipBit(first.nonce, 0) }]]
            : []),
        ];
        for (const [forged, changes] of forgeries) {
          const opener = start(false, changes);
          const output = new Uint8Array(sealed.length).fill(0xee);
          assertEquals(opener.processBytes(forged, 0, forged.length, output), 0);
          messages.add(
            assertThrows(() => opener.doFinal(output, 0), InvalidCipherTextException).message,
          );
          assertEquals(new Set(output), new Set([0xee]));
        }
      }
      assertEquals(messages.size, 1);
    });

    itOnEachBackend("checks every byte of the tag", () => {
      const sealed = start(true).processPacket(seededBytes(20));
      const opener = start(false);
      for (let at = 20; at < sealed.length; at++) {
        assertThrows(() => opener.processPacket(flipBit(sealed, at)), InvalidCipherTextException);
      }
    });

    it("takes no associated data and no second message under a nonce that has given output", () => {
      const cipher = start(true);
      if (cipher.processBytes(seededBytes(256)).length === 0) return;
      assertThrows(() => cipher.processAADByte(1), IllegalStateException, "associated data");
      cipher.reset();
      assertThrows(() => cipher.processBytes(seededBytes(256)), IllegalStateException, "new nonce");
    });

    it("does not encrypt after an init that it refused", () => {
      const cipher = start(true);
      const refused = parameters(contract.allowsRepeatedNonce ? { ...first, tagBits: 0 } : first);
      assertThrows(() => cipher.init(true, refused), IllegalArgumentException);
      assertThrows(() => cipher.processPacket(seededBytes(20)), IllegalStateException, "init");
    });

    it("opens a good message after a bad one, and reports the sender's MAC", () => {
      const sealer = start(true);
      const plain = seededBytes(50);
      const sealed = sealer.processPacket(plain);
      const opener = start(false);
      assertThrows(() => opener.processPacket(flipBit(sealed, 3)), InvalidCipherTextException);
      assertEquals(opener.processPacket(sealed), plain);
      assertEquals(opener.getMac(), sealer.getMac());
      assertEquals(sealer.getMac().length, first.tagBits / 8);
    });

    if (contract.allowsRepeatedNonce) {
      it("encrypts again under an earlier key and nonce", () => {
        const cipher = start(true);
        const sealed = cipher.processPacket(seededBytes(20));
        cipher.init(true, parameters());
        assertEquals(cipher.processPacket(seededBytes(20)), sealed);
      });
    } else {it("refuses to encrypt again under an earlier key and nonce", () => {
        const cipher = start(true);
        const other = { ...first, nonce: flipBit(first.nonce, 0) };
        const plain = seededBytes(20);
        cipher.processPacket(plain);
        cipher.init(true, parameters(other));
        assertEquals(cipher.processPacket(plain), start(true, other).processPacket(plain));
        cipher.init(false, parameters());
        assertThrows(() => cipher.init(true, parameters()), IllegalArgumentException, "new nonce");
        const rekeyed = { ...first, key: flipBit(first.key, 0) };
        cipher.init(true, parameters(rekeyed));
        assertEquals(cipher.processPacket(plain), start(true, rekeyed).processPacket(plain));
      });}

    it("refuses wrong nonce and tag sizes", () => {
      for (const size of contract.badNonceSizes) {
        assertThrows(
          () => start(true, { nonce: new Uint8Array(size) }),
          IllegalArgumentException,
          `${size}-byte nonce`,
        );
      }
      for (const tagBits of [0, ...contract.badTagBits]) {
        assertThrows(
          () => start(true, { tagBits }),
          IllegalArgumentException,
          `${tagBits}-bit tag`,
        );
      }
    });
  });
}
