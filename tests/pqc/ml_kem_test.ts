// deno-lint-ignore-file no-import-prefix
import { assertEquals, assertNotEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import * as fc from "fast-check";
import { ml_kem1024, ml_kem512, ml_kem768 } from "npm:@noble/post-quantum@0.8.0/ml-kem.js";
import { IllegalArgumentException } from "@merlon/core";
import { MlKem1024, MlKem512, MlKem768 } from "@merlon/ml-kem";
import { itOnEachBackend } from "../support/backends.ts";
import { checkProperty, flipBit, seededBytes, unaligned } from "../support/data.ts";

const PAIRS = [[MlKem512, ml_kem512], [MlKem768, ml_kem768], [MlKem1024, ml_kem1024]] as const;

describe("ML-KEM with keys that take turns", () => {
  it("never takes the matrix of another seed or parameter set", () => {
    const seed = seededBytes(32), randomness = seededBytes(32, 2);
    for (const rho of [seed, flipBit(seed, 31), flipBit(seed, 0)]) {
      for (const [kem, peer] of [...PAIRS, ...PAIRS.toReversed()]) {
        const publicKey = new Uint8Array(kem.publicKeySize);
        publicKey.set(rho, publicKey.length - 32);
        assertEquals(
          kem.encapsulate(publicKey, randomness).encapsulation,
          peer.encapsulate(publicKey, randomness).cipherText,
        );
      }
    }
  });
});

for (const [kem, peer] of PAIRS) {
  describe(kem.name, () => {
    itOnEachBackend("agrees with noble on keys, encapsulations, secrets and rejections", (best) => {
      assertEquals(kem.getBackend(), best === "js" ? "js" : "wasm");
      const positions = fc.nat(kem.encapsulationSize - 1);
      checkProperty(
        fc.property(fc.noBias(fc.integer()), positions, (n, at) => {
          const seed = unaligned(seededBytes(64, n)), randomness = seededBytes(32, ~n);
          const { publicKey, privateKey } = kem.generateKeyPair(seed), expected = peer.keygen(seed);
          assertEquals([publicKey, privateKey], [expected.publicKey, expected.secretKey]);
          assertEquals(kem.getPublicKey(privateKey), publicKey);

          const { encapsulation, secret } = kem.encapsulate(unaligned(publicKey), randomness);
          const { cipherText, sharedSecret } = peer.encapsulate(publicKey, randomness);
          assertEquals([encapsulation, secret], [cipherText, sharedSecret]);
          assertEquals(kem.decapsulate(unaligned(encapsulation), unaligned(privateKey)), secret);

          const damaged = flipBit(encapsulation, at);
          assertEquals(kem.decapsulate(damaged, privateKey), peer.decapsulate(damaged, privateKey));
        }),
        25,
      );
    });

    itOnEachBackend("agrees with noble on keys whose coefficients are all 0 or q − 1", () => {
      const { publicKey } = kem.generateKeyPair(seededBytes(64)), randomness = seededBytes(32);
      for (const pattern of [[0, 0, 0], [0x00, 0x0d, 0xd0], [0x00, 0x0d, 0x00]]) {
        const extreme = publicKey.map((byte, i) =>
          i < publicKey.length - 32 ? pattern[i % 3] : byte
        );
        assertEquals(
          kem.encapsulate(extreme, randomness).encapsulation,
          peer.encapsulate(extreme, randomness).cipherText,
        );
      }
    });

    it("makes the input checks of FIPS 203", () => {
      const { publicKey, privateKey } = kem.generateKeyPair();
      const { encapsulation } = kem.encapsulate(publicKey), end = publicKey.length - 32;
      const refuses = (call: () => unknown, text: string) =>
        assertThrows(call, IllegalArgumentException, text);
      refuses(() => kem.generateKeyPair(new Uint8Array(32)), "use 64 bytes");
      refuses(() => kem.encapsulate(publicKey, new Uint8Array(0)), "use 32 bytes");
      refuses(() => kem.encapsulate(privateKey), `use ${kem.publicKeySize} bytes`);
      refuses(() => kem.encapsulate("key"), "Uint8Array");
      refuses(() => kem.decapsulate(encapsulation.subarray(1), privateKey), "encapsulation");
      refuses(() => kem.decapsulate(encapsulation, publicKey), `use ${kem.privateKeySize} bytes`);
      // q itself, as the first coefficient and as the last.
      for (const [at, bytes] of [[0, [0x01, 0x0d, 0x00]], [end - 3, [0x00, 0x10, 0xd0]]] as const) {
        const unreduced = publicKey.slice();
        unreduced.set(bytes, at);
        refuses(() => kem.encapsulate(unreduced), "coefficient");
      }
      for (const at of [end, privateKey.length - 33]) {
        refuses(() => kem.decapsulate(encapsulation, flipBit(privateKey, at)), "hash");
      }
    });

    it("draws new randomness at each call", () => {
      const { publicKey } = kem.generateKeyPair();
      assertNotEquals(kem.generateKeyPair().publicKey, publicKey);
      assertNotEquals(kem.encapsulate(publicKey).secret, kem.encapsulate(publicKey).secret);
    });
  });
}
