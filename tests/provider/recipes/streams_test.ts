import { assertEquals, assertLess, assertRejects, assertThrows } from "@std/assert";
import { toArrayBuffer } from "@std/streams";
import { describe, it } from "@std/testing/bdd";
import * as fc from "fast-check";
import {
  AEADBadTagException,
  Cipher,
  CipherStream,
  GCMParameterSpec,
  IllegalArgumentException,
  IllegalBlockSizeException,
  IllegalStateException,
  IvParameterSpec,
  SecretKeySpec,
} from "../../../mod.ts";
import { flipBit, seededBytes, split } from "../../support/data.ts";

function cipherOf(transformation: string, opmode: number) {
  const cipher = Cipher.getInstance(transformation), iv = seededBytes(16, 2);
  const params = transformation.includes("GCM")
    ? new GCMParameterSpec(128, iv)
    : new IvParameterSpec(iv);
  cipher.init(opmode, new SecretKeySpec(seededBytes(16), "AES"), params);
  return cipher;
}

async function through(cipher: Cipher, chunks: Uint8Array[]) {
  return new Uint8Array(
    await toArrayBuffer(ReadableStream.from(chunks).pipeThrough(new CipherStream(cipher))),
  );
}

describe("CipherStream", () => {
  it("gives doFinal's bytes for any chunks", async () => {
    const names = ["AES/CBC/PKCS5Padding", "AES/CTR/NoPadding", "AES/GCM/NoPadding"];
    const cases = fc.tuple(fc.constantFrom(...names), fc.nat(200), fc.array(fc.nat(40)));
    for (const [name, length, sizes] of await fc.sample(cases, { seed: 7624, numRuns: 40 })) {
      const plain = seededBytes(length), sealed = cipherOf(name, 1).doFinal(plain);
      assertEquals(await through(cipherOf(name, 1), split(plain, sizes)), sealed);
      assertEquals(await through(cipherOf(name, 2), split(sealed, sizes)), plain);
    }
  });

  it("errors on a bad tag before any plaintext, and on a bad length or chunk", async () => {
    const forged = flipBit(cipherOf("AES/GCM/NoPadding", 1).doFinal(seededBytes(99)), 98);
    const opened = ReadableStream.from(split(forged, [50])).pipeThrough(
      new CipherStream(cipherOf("AES/GCM/NoPadding", 2)),
    );
    await assertRejects(() => opened.getReader().read(), AEADBadTagException);
    await assertRejects(
      () => through(cipherOf("AES/CBC/NoPadding", 1), [seededBytes(17)]),
      IllegalBlockSizeException,
    );
    await assertRejects(
      () => through(cipherOf("AES/CBC/NoPadding", 1), ["text" as never]),
      IllegalArgumentException,
    );
  });

  it("reads no further ahead than it is read, and passes a cancellation on", async () => {
    let pulls = 0;
    const cancelled = Promise.withResolvers(), cipher = cipherOf("AES/CTR/NoPadding", 1);
    const endless = new ReadableStream({
      pull: (controller) => controller.enqueue(seededBytes(16, ++pulls)),
      cancel: cancelled.resolve,
    });
    const reader = endless.pipeThrough(new CipherStream(cipher)).getReader();
    await reader.read();
    await new Promise((resolve) => setTimeout(resolve));
    assertLess(pulls, 5);
    await reader.cancel("enough");
    assertEquals(await cancelled.promise, "enough");
    assertThrows(() => cipher.update(seededBytes(1)), IllegalStateException);
  });

  it("refuses what is no initialised cipher", () => {
    assertThrows(() => new CipherStream(Cipher.getInstance("AES")), IllegalStateException);
    assertThrows(() => new CipherStream("AES" as never), IllegalArgumentException);
  });
});
