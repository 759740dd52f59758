// Signatures as Java code makes them, with a new `Signature` for each message, against node:crypto
// and noble; and reading an RSA key to use it once.

// deno-lint-ignore-file no-import-prefix

import host from "node:crypto";
import { ed25519 } from "npm:@noble/curves@2.5.1/ed25519.js";
import { p256 } from "npm:@noble/curves@2.5.1/nist.js";
import { lazy } from "@merlon/core/internal";
import {
  Cipher,
  KeyFactory,
  type KeyPair,
  KeyPairGenerator,
  Signature,
  X509EncodedKeySpec,
} from "../mod.ts";
import { type Contender, noise, onJs } from "./support.ts";

/** Signs a message, and checks a signature of it. */
type Signer = (
  message: Uint8Array,
) => { sign(): Uint8Array; verify(signature: Uint8Array): boolean };

const pairOf = (algorithm: string) =>
  lazy(() => KeyPairGenerator.getInstance(algorithm).generateKeyPair());
const rsa = pairOf("RSA");

function merlon(name: string, pair: () => KeyPair): Signer {
  return (message) => ({
    sign() {
      const signer = Signature.getInstance(name);
      signer.initSign(pair().getPrivate());
      signer.update(message);
      return signer.sign();
    },
    verify(signature) {
      const verifier = Signature.getInstance(name);
      verifier.initVerify(pair().getPublic());
      verifier.update(message);
      return verifier.verify(signature);
    },
  });
}

function hostPublicKey(encoded: Uint8Array) {
  return host.createPublicKey({ key: encoded as never, format: "der", type: "spki" });
}

function nodeCrypto(digest: string | null, pair: () => KeyPair): Signer {
  return (message) => {
    const key = pair().getPrivate().getEncoded() as never;
    const privateKey = host.createPrivateKey({ key, format: "der", type: "pkcs8" });
    const publicKey = hostPublicKey(pair().getPublic().getEncoded());
    return {
      sign: () => host.sign(digest, message, privateKey),
      verify: (signature) => host.verify(digest, message, publicKey, signature),
    };
  };
}

function noble(curve: typeof p256 | typeof ed25519): Signer {
  return (message) => {
    const { secretKey, publicKey } = curve.keygen();
    return {
      sign: () => curve.sign(message, secretKey),
      verify: (signature) => curve.verify(signature, message, publicKey),
    };
  };
}

function measure(group: string, size: number, ours: Contender, peers: Record<string, Contender>) {
  for (
    const [who, contender] of Object.entries({ Merlon: ours, "Merlon js": onJs(ours), ...peers })
  ) {
    const run = lazy(() => contender(noise(size)));
    Deno.bench({ name: `${group}: ${who}`, group, baseline: who === "Merlon" }, () => void run()());
  }
}

const SCHEMES = [
  ["SHA256withRSA", rsa, "sha256", undefined],
  ["SHA256withECDSA", pairOf("EC"), "sha256", p256],
  ["Ed25519", pairOf("Ed25519"), null, ed25519],
] as const;

for (const [name, pair, digest, curve] of SCHEMES) {
  for (const action of ["sign", "verify"]) {
    const contender = (signer: Signer): Contender => (message) => {
      const { sign, verify } = signer(message);
      const signature = sign();
      return action === "sign" ? sign : () => verify(signature);
    };
    measure(`${name}, ${action} 256 B`, 256, contender(merlon(name, pair)), {
      "node:crypto": contender(nodeCrypto(digest, pair)),
      ...curve && { noble: contender(noble(curve)) },
    });
  }
}

const encodedRsa = lazy(() => rsa().getPublic().getEncoded());

measure("RSA, read a key and encrypt 32 B", 32, (message) => () => {
  const cipher = Cipher.getInstance("RSA/ECB/OAEPPadding");
  const key = KeyFactory.getInstance("RSA").generatePublic(new X509EncodedKeySpec(encodedRsa()));
  cipher.init(Cipher.ENCRYPT_MODE, key);
  return cipher.doFinal(message);
}, { "node:crypto": (message) => () => host.publicEncrypt(hostPublicKey(encodedRsa()), message) });
