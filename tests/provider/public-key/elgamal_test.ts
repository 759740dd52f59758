import { getDiffieHellman } from "node:crypto";
import { assert, assertEquals, assertNotEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { toBytes } from "@merlon/encodings/der";
import { isProbablePrime } from "@merlon/asymmetric";
import {
  BadPaddingException,
  Cipher,
  DataLengthException,
  DHParameterSpec,
  ElGamalPrivateKeySpec,
  type ElGamalPublicKey,
  ElGamalPublicKeySpec,
  IllegalBlockSizeException,
  InvalidAlgorithmParameterException,
  InvalidKeyException,
  InvalidKeySpecException,
  InvalidParameterException,
  IOException,
  KeyFactory,
  ShortBufferException,
} from "../../../mod.ts";
import { modpPrime } from "../../../provider/public-key/elgamal/modp.ts";
import { join, seededBytes } from "../../support/data.ts";
import java from "./java.json" with { type: "json" };
import {
  assertSurvivesMutations,
  decrypt,
  encrypt,
  javaKeys,
  newKeys,
  parametersFrom,
  started,
} from "./support.ts";

const PADDED = "ElGamal/NONE/PKCS1Padding", message = seededBytes(20);
const { publicKey, privateKey } = newKeys("ElGamal", 257);
const group = (publicKey as ElGamalPublicKey).getParameters(), p = group.getP();

describe("primes", () => {
  it("are told from composites, Carmichael numbers and strong pseudoprimes among them", () => {
    for (const n of [2n, 3n, 5n, 65537n, 2n ** 127n - 1n]) assert(isProbablePrime(n, 40));
    for (const n of [0n, 1n, 9n, 561n, 2047n, 3215031751n, 2n ** 128n + 1n]) {
      assert(!isProbablePrime(n, 40));
    }
  });

  it("of RFC 3526 equal the host's", () => {
    for (
      const [bits, number] of [[1536, 5], [2048, 14], [3072, 15], [4096, 16], [6144, 17], [
        8192,
        18,
      ]]
    ) {
      const theirs = BigInt(`0x${getDiffieHellman(`modp${number}`).getPrime("hex")}`);
      assertEquals(modpPrime(bits), theirs);
    }
  });
});

describe("ElGamal", () => {
  it("finds a safe prime for a small key", () => {
    assertEquals([p.toString(2).length, isProbablePrime(p, 20), isProbablePrime(p >> 1n, 20)], [
      257,
      true,
      true,
    ]);
  });

  it("draws a new mask for each message, and says how long one may be", () => {
    const [first, second] = [0, 1].map(() => encrypt("ElGamal", publicKey, message));
    assertNotEquals(first, second);
    assertEquals([first.length, decrypt("ElGamal", privateKey, first)], [66, message]);
    assertThrows(
      () => encrypt(PADDED, publicKey, seededBytes(23)),
      IllegalBlockSizeException,
      "is 22.",
    );
  });

  it("refuses degenerate ciphertexts, and keys in the wrong direction", () => {
    for (const halves of [[0n, 5n], [1n, 5n], [p - 1n, 5n], [p, 5n], [5n, p]]) {
      const sealed = join(halves.map((half) => toBytes(half, 33)));
      assertThrows(() => decrypt("ElGamal", privateKey, sealed), BadPaddingException);
    }
    assertThrows(
      () => encrypt(PADDED, privateKey, message),
      InvalidKeyException,
      "pass an ElGamal public key",
    );
  });

  it("has BC's encodings for keys that are made from numbers", () => {
    const factory = KeyFactory.getInstance("ElGamal"), keys = javaKeys("ElGamal");
    const spec = factory.getKeySpec(keys.privateKey, ElGamalPrivateKeySpec);
    assertEquals(factory.generatePrivate(spec).getEncoded().toHex(), java.keys.ElGamal.private);
    const publicSpec = factory.getKeySpec(keys.publicKey, ElGamalPublicKeySpec);
    assertEquals(factory.generatePublic(publicSpec).getEncoded().toHex(), java.keys.ElGamal.public);
    assertThrows(
      () => factory.generatePublic(new ElGamalPublicKeySpec(1n, group)),
      InvalidKeySpecException,
    );
  });

  it("keeps to the limits of a group", () => {
    assertThrows(() => newKeys("ElGamal", 2000), InvalidParameterException, "1536, 2048");
    const huge = new DHParameterSpec((1n << 8192n) + 1n, 2n);
    assertThrows(() => newKeys("ElGamal", huge), InvalidAlgorithmParameterException, "8193 bits");
    const encoded = parametersFrom("ElGamal", group).getEncoded();
    assertSurvivesMutations(encoded, IOException, (bytes) => parametersFrom("ElGamal", bytes));
  });
});

describe("ElGamal's sizes", () => {
  const { publicKey, privateKey } = javaKeys("ElGamal");
  const sealed = encrypt("ElGamal", publicKey, Uint8Array.of(1, 2, 3));

  it("needs room only for the plaintext, and can be asked again after too little", () => {
    const cipher = started("ElGamal", Cipher.DECRYPT_MODE, privateKey);
    const output = new Uint8Array(3);
    cipher.update(sealed.subarray(0, 9));
    const rest = sealed.subarray(9);
    assertThrows(() => cipher.doFinal(rest, 0, rest.length, output, 1), ShortBufferException);
    assertEquals([cipher.doFinal(rest, 0, rest.length, output, 0), ...output], [3, 1, 2, 3]);
  });

  it("refuses a short ciphertext, as BC does", () => {
    assertThrows(() => decrypt("ElGamal", privateKey, sealed.subarray(1)), DataLengthException);
  });

  it("opens a padded ciphertext that has only lost a leading zero", () => {
    // The first byte holds one bit of the 257.
    let whole;
    do whole = encrypt(PADDED, publicKey, message); while (whole[0] !== 0);
    assertEquals(decrypt(PADDED, privateKey, whole.subarray(1)), message);
    assertThrows(() => decrypt(PADDED, privateKey, whole.subarray(9)), DataLengthException);
  });
});
