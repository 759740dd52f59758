import { assertEquals, assertNotEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { createHash } from "node:crypto";
import { Kyber1024, Kyber512, Kyber768 } from "@merlon/kyber";
import { MlKem768 } from "@merlon/ml-kem";
import { itOnEachBackend } from "../support/backends.ts";
import { flipBit } from "../support/data.ts";

// Recorded from Bouncy Castle 1.72, whose random source counted from 0 for the keys and from 64
// for the encapsulation. It shortens two of the secrets. Long values are half of their SHA-256.
const RECORDED = [
  {
    kem: Kyber512,
    privateKey: "65260c6192484930d28842240c2f0cae",
    encapsulation: "9412eb9bde4c49e5d0b5f56e107ae9b8",
    secret: "484c65aa18a6955f7a9f70137c882fcd",
    rejection: "dc88ce8c295322d9bd8bfe68236db10d",
  },
  {
    kem: Kyber768,
    privateKey: "e5d4889e39eb5d8746b348d00571a9ed",
    encapsulation: "ef1885c43a88337bfcbd0d2d33ae8bf4",
    secret: "7973130dd759b854824a18a0e046afd26cdd02ec87473420",
    rejection: "1f6f5151d7478ec9fe1fec0145f8df5e084f0497d82ef45a",
  },
  {
    kem: Kyber1024,
    privateKey: "0d1fb5b954af9741e034a14893d5c421",
    encapsulation: "34532e76d0de579ed4add1a1669e9686",
    secret: "66cd15c09e372fe64522aea8c8086844999ce7f16565b4a043680bf0bc95083b",
    rejection: "247095e137f21904fbf0f010384eed42ea287eae511aa033fb1a69d642a2b531",
  },
];

const counting = (length: number, from: number) => new Uint8Array(length).map((_, i) => from + i);
const digest = (bytes: Uint8Array) => createHash("sha256").update(bytes).digest("hex").slice(0, 32);

describe("Kyber", () => {
  itOnEachBackend("gives the keys, encapsulations, secrets and rejections of Bouncy Castle", () => {
    for (const { kem, ...expected } of RECORDED) {
      const { publicKey, privateKey } = kem.generateKeyPair(counting(64, 0));
      const { encapsulation, secret } = kem.encapsulate(publicKey, counting(32, 64));
      const rejection = kem.decapsulate(flipBit(encapsulation, 0), privateKey);
      assertEquals({
        privateKey: digest(privateKey),
        encapsulation: digest(encapsulation),
        secret: secret.toHex().slice(0, expected.secret.length),
        rejection: rejection.toHex().slice(0, expected.secret.length),
      }, expected);
      assertEquals(secret.length, 32);
      assertEquals(kem.decapsulate(encapsulation, privateKey), secret);
    }
  });

  it("shares no secret with ML-KEM, even under one key", () => {
    const { publicKey, privateKey } = Kyber768.generateKeyPair();
    const { encapsulation, secret } = Kyber768.encapsulate(publicKey);
    assertNotEquals(MlKem768.decapsulate(encapsulation, privateKey), secret);
  });
});
