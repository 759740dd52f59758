// deno-lint-ignore-file no-import-prefix

import forge from "npm:node-forge@1.4.3";
import { lazy } from "@merlon/core/internal";
import { Cipher, encodePem, type KeyPair, KeyPairGenerator } from "../mod.ts";
import { type Contender, noise, onJs } from "./support.ts";

const pairOf = (algorithm: string) =>
  lazy(() => KeyPairGenerator.getInstance(algorithm).generateKeyPair());

/** Merlon by JCE name: `init`, then `doFinal`. */
function merlon(name: string, pair: () => KeyPair, decrypts: boolean): Contender {
  return (message) => {
    const cipher = Cipher.getInstance(name);
    const encrypt =
      () => (cipher.init(Cipher.ENCRYPT_MODE, pair().getPublic()), cipher.doFinal(message));
    const sealed = encrypt();
    if (!decrypts) return encrypt;
    return () => (cipher.init(Cipher.DECRYPT_MODE, pair().getPrivate()), cipher.doFinal(sealed));
  };
}

function forgeOaep(pair: () => KeyPair, decrypts: boolean): Contender {
  return (message) => {
    const publicKey = forge.pki.publicKeyFromPem(encodePem(pair().getPublic()));
    const privateKey = forge.pki.privateKeyFromPem(encodePem(pair().getPrivate()));
    const encrypt = () => publicKey.encrypt(String.fromCharCode(...message), "RSA-OAEP");
    const sealed = encrypt();
    return decrypts ? () => privateKey.decrypt(sealed, "RSA-OAEP") : encrypt;
  };
}

const CIPHERS = [
  ["RSA/ECB/OAEPPadding", pairOf("RSA"), forgeOaep],
  ["ElGamal/NONE/OAEPPadding", pairOf("ElGamal"), undefined],
  ["ECIESwithSHA256", pairOf("EC"), undefined],
] as const;

for (const [name, pair, peer] of CIPHERS) {
  for (const decrypts of [false, true]) {
    const group = `${name}, ${decrypts ? "decrypt" : "encrypt"} 32 B`;
    const ours = merlon(name, pair, decrypts);
    const contenders = {
      Merlon: ours,
      "Merlon js": onJs(ours),
      ...peer && { "node-forge": peer(pair, decrypts) },
    };
    for (const [who, contender] of Object.entries(contenders)) {
      const run = lazy(() => contender(noise(32)));
      Deno.bench(
        { name: `${group}: ${who}`, group, baseline: who === "Merlon" },
        () => void run()(),
      );
    }
  }
}
