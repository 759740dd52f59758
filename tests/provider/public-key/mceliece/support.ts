import * as merlon from "../../../../mod.ts";
import { seededRandom } from "../../../support/data.ts";
import type { Recording } from "./recorded.ts";

export const CCA2_CIPHERS = ["McElieceFujisaki", "McEliecePointcheval", "McElieceKobaraImai"];

export function publicKeyOf(algorithm: string, encoded: Uint8Array) {
  const factory = merlon.KeyFactory.getInstance(algorithm, "BCPQC");
  return factory.generatePublic(new merlon.X509EncodedKeySpec(encoded)) as merlon.McEliecePublicKey;
}

export function privateKeyOf(algorithm: string, encoded: Uint8Array) {
  const factory = merlon.KeyFactory.getInstance(algorithm, "BCPQC");
  const key = factory.generatePrivate(new merlon.PKCS8EncodedKeySpec(encoded));
  return key as merlon.McEliecePrivateKey;
}

export function pairOf({ algorithm, publicKey, privateKey }: Recording) {
  return new merlon.KeyPair(
    publicKeyOf(algorithm, Uint8Array.fromBase64(publicKey)),
    privateKeyOf(algorithm, Uint8Array.fromBase64(privateKey)),
  );
}

/** A seeded key pair of the kind that `spec` is for. */
export function generate(spec: object, seed = 1) {
  const plain = spec instanceof merlon.McElieceKeyGenParameterSpec;
  const generator = merlon.KeyPairGenerator.getInstance(plain ? "McEliece" : "McEliece-CCA2");
  generator.initialize(spec, seededRandom(seed));
  return generator.generateKeyPair();
}

/** A cipher for each direction. The sender's randomness is seeded. */
export function ends(name: string, pair: merlon.KeyPair) {
  const sender = merlon.Cipher.getInstance(name), receiver = merlon.Cipher.getInstance(name);
  sender.init(merlon.Cipher.ENCRYPT_MODE, pair.getPublic(), seededRandom(7));
  receiver.init(merlon.Cipher.DECRYPT_MODE, pair.getPrivate());
  return { sender, receiver };
}
