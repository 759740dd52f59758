import { assert, assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { privateBytes } from "@merlon/core/internal";
import * as m from "@merlon/merlon";
import { seededBytes } from "../support/data.ts";

const ownsBuffer = (bytes) => bytes.buffer.byteLength === bytes.length;

describe("privateBytes", () => {
  it("gives zeros of any length, and no byte twice", () => {
    for (let length = 0; length < 1100; length += 7) {
      const bytes = privateBytes(length);
      assertEquals(bytes, new Uint8Array(length));
      bytes.fill(0xff);
    }
  });

  it("shares no buffer between tasks", async () => {
    const { buffer } = privateBytes(1);
    await Promise.resolve();
    assert(privateBytes(1).buffer !== buffer);
  });

  it("stays out of what users are given", () => {
    const key = new m.SecretKeySpec(seededBytes(32), "AES");
    const mac = m.Mac.getInstance("HmacSHA256");
    mac.init(key);
    const given = [key.getEncoded(), mac.doFinal(seededBytes(5)), m.seal(key, seededBytes(5))];
    for (const name of ["AES/GCM/NoPadding", "AES/CCM/NoPadding", "AES/CBC/PKCS5Padding"]) {
      const cipher = m.Cipher.getInstance(name);
      cipher.init(m.Cipher.ENCRYPT_MODE, key);
      const sealed = cipher.doFinal(seededBytes(5));
      cipher.init(m.Cipher.DECRYPT_MODE, key, cipher.getParameters());
      given.push(sealed, cipher.getIV(), cipher.doFinal(sealed));
    }
    assert(given.every(ownsBuffer));
  });

  it("stays out of what a user's own digest is given", () => {
    const seen = [];
    class Watched extends m.SHA256Digest {
      update(input) {
        seen.push(input);
        super.update(input);
      }
    }
    for (const size of [16, 100]) {
      const mac = new m.HMac(new Watched());
      mac.init(new m.KeyParameter(seededBytes(size)));
      mac.doFinal();
    }
    assert(seen.length > 0 && seen.every(ownsBuffer));
  });
});
