import { assertEquals, assertNotEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { AEADBadTagException, IllegalArgumentException, InvalidKeyException } from "@merlon/core";
import { SecretKeySpec } from "@merlon/jce";
import { seal, unseal } from "@merlon/seal";
import { itOnEachBackend } from "../../support/backends.ts";
import { flipBit, hex, seededBytes, unaligned } from "../../support/data.ts";

const key = seededBytes(32), aad = seededBytes(9, 2);

describe("seal and unseal", () => {
  it("writes the nonce, and then what Web Crypto's AES-GCM opens", async () => {
    const imported = await crypto.subtle.importKey("raw", key, "AES-GCM", false, ["decrypt"]);
    for (const length of [0, 50, 70000]) {
      const message = seededBytes(length), sealed = seal(unaligned(key), unaligned(message), aad);
      const algorithm = { name: "AES-GCM", iv: sealed.slice(0, 12), additionalData: aad };
      const opened = await crypto.subtle.decrypt(algorithm, imported, sealed.slice(12));
      assertEquals(new Uint8Array(opened), message);
      assertEquals(unseal(new SecretKeySpec(key, "AES"), unaligned(sealed), aad), message);
    }
  });

  itOnEachBackend("opens test case 2 of the GCM specification", () => {
    const sealed = hex(`${"00".repeat(12)} 0388dace60b6a392f328c2b971b2fe78
      ab6e47d42cec13bdf53a67b21257bddf`);
    assertEquals(unseal(new Uint8Array(16), sealed), new Uint8Array(16));
  });

  it("draws a new nonce each time", () => {
    assertNotEquals(seal(key, aad).subarray(0, 12), seal(key, aad).subarray(0, 12));
  });

  itOnEachBackend("refuses any change or cut with one message", () => {
    const sealed = seal(key, seededBytes(5), aad);
    const attempts = [
      () => unseal(key, sealed),
      () => unseal(flipBit(key, 0), sealed, aad),
      ...Array.from(sealed, (_, at) => () => unseal(key, flipBit(sealed, at), aad)),
      ...Array.from(sealed, (_, at) => () => unseal(key, sealed.subarray(0, at), aad)),
    ];
    const messages = attempts.map((attempt) => assertThrows(attempt, AEADBadTagException).message);
    assertEquals(new Set(messages).size, 1);
  });

  it("refuses wrong keys and arguments", () => {
    const destroyed = new SecretKeySpec(key, "AES");
    destroyed.destroy();
    assertThrows(() => seal(key.subarray(1), aad), InvalidKeyException, "31-byte key");
    assertThrows(() => seal("password", aad), InvalidKeyException, "a string");
    assertThrows(() => seal(null, aad), InvalidKeyException, "null");
    assertThrows(() => seal(destroyed, aad), InvalidKeyException, "destroyed");
    assertThrows(() => seal(new SecretKeySpec(key, "RC6"), aad), InvalidKeyException, "RC6");
    assertThrows(() => seal(key, "text"), IllegalArgumentException, "TextEncoder");
    assertThrows(() => unseal(key, seal(key, aad), "aad"), IllegalArgumentException, "associated");
  });
});
