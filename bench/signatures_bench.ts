// Signatures as Java code makes them, with a new `Signature` for each message, against node:crypto,
// noble and sm-crypto-v2; and reading an RSA key to use it once.

// deno-lint-ignore-file no-import-prefix

import host from "node:crypto";
import { ed25519 } from "npm:@noble/curves@2.5.1/ed25519.js";
import { p256 } from "npm:@noble/curves@2.5.1/nist.js";
import { sm2 } from "npm:sm-crypto-v2@1.15.1";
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

const smCrypto: Signer = (message) => {
  const { privateKey, publicKey } = sm2.generateKeyPairHex();
  return {
    sign: () => Uint8Array.fromHex(sm2.doSignature(message, privateKey, { hash: true })),
    verify: (signature) =>
      sm2.doVerifySignature(message, signature.toHex(), publicKey, { hash: true }),
  };
};

function measure(group: string, size: number, ours: Contender, peers: Record<string, Contender>) {
  for (
    const [who, contender] of Object.entries({ Merlon: ours, "Merlon js": onJs(ours), ...peers })
  ) {
    const run = lazy(() => contender(noise(size)));
    Deno.bench({ name: `${group}: ${who}`, group, baseline: who === "Merlon" }, () => void run()());
  }
}

const ec = pairOf("EC");
const ed = pairOf("Ed25519");
const sm2Pair = pairOf("SM2");

const SCHEMES: [name: string, pair: () => KeyPair, peers: Record<string, Signer>][] = [
  ["SHA256withRSA", rsa, { "node:crypto": nodeCrypto("sha256", rsa) }],
  ["SHA256withECDSA", ec, { "node:crypto": nodeCrypto("sha256", ec), noble: noble(p256) }],
  ["Ed25519", ed, { "node:crypto": nodeCrypto(null, ed), noble: noble(ed25519) }],
  ["SM3withSM2", sm2Pair, { "sm-crypto-v2": smCrypto }],
];

for (const [name, pair, peers] of SCHEMES) {
  for (const action of ["sign", "verify"]) {
    const contender = (signer: Signer): Contender => (message) => {
      const { sign, verify } = signer(message);
      const signature = sign();
      return action === "sign" ? sign : () => verify(signature);
    };
    const others = Object.entries(peers).map(([who, signer]) => [who, contender(signer)]);
    measure(
      `${name}, ${action} 256 B`,
      256,
      contender(merlon(name, pair)),
      Object.fromEntries(others),
    );
  }
}

measure("SM2, encrypt 32 B", 32, (message) => () => {
  const cipher = Cipher.getInstance("SM2");
  cipher.init(Cipher.ENCRYPT_MODE, sm2Pair().getPublic());
  return cipher.doFinal(message);
}, {
  "sm-crypto-v2": (message) =>
    sm2.doEncrypt.bind(null, message, sm2.generateKeyPairHex().publicKey),
});

const encodedRsa = lazy(() => rsa().getPublic().getEncoded());

measure("RSA, read a key and encrypt 32 B", 32, (message) => () => {
  const cipher = Cipher.getInstance("RSA/ECB/OAEPPadding");
  const key = KeyFactory.getInstance("RSA").generatePublic(new X509EncodedKeySpec(encodedRsa()));
  cipher.init(Cipher.ENCRYPT_MODE, key);
  return cipher.doFinal(message);
}, { "node:crypto": (message) => () => host.publicEncrypt(hostPublicKey(encodedRsa()), message) });
