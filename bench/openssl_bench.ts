// Merlon after `useOpenSsl`, beside Merlon before it and Deno's WebCrypto.

import { loaded } from "@merlon/core/internal";
import { KeyPairGenerator, seal, Signature, useOpenSsl } from "../mod.ts";
import { compare, type Contender, encryption, noise, nonces } from "./support.ts";

if (!useOpenSsl()) throw new Error("No libcrypto 3, or no --allow-ffi");
const library = loaded.openSsl;

function withoutOpenSsl(run: () => unknown): () => void {
  return () => {
    loaded.openSsl = undefined;
    run();
    loaded.openSsl = library;
  };
}

const key = noise(32);
const contenders: Record<string, Contender> = {
  "AES/GCM": encryption("AES/GCM/NoPadding", 32, 12),
  "AES/CCM": encryption("AES/CCM/NoPadding", 32, 12),
  "AES/CTR": encryption("AES/CTR/NoPadding", 32, 16),
  "AES/CBC": encryption("AES/CBC/PKCS5Padding", 32, 16),
  "ChaCha20-Poly1305": encryption("ChaCha20-Poly1305", 32, 12),
  seal: (message) => () => seal(key, message),
};
for (const [name, merlon] of Object.entries(contenders)) {
  compare(`${name} on OpenSSL`, merlon, { without: (message) => withoutOpenSsl(merlon(message)) });
}

const webKey = await crypto.subtle.importKey("raw", key, "AES-GCM", false, ["encrypt"]);
const next = nonces(12);
const message = noise(1 << 20);
const bulk = "AES/GCM on OpenSSL, 1 MiB";
Deno.bench({ name: `${bulk}: WebCrypto`, group: bulk }, async () => {
  await crypto.subtle.encrypt({ name: "AES-GCM", iv: next() }, webKey, message);
});

const generator = KeyPairGenerator.getInstance("RSA");
generator.initialize(2048);
const signer = Signature.getInstance("SHA256withRSA");
signer.initSign(generator.generateKeyPair().getPrivate());

function sign(): void {
  signer.update(key);
  signer.sign();
}

const group = "RSA-2048 signature on OpenSSL";
Deno.bench({ name: `${group}: Merlon`, group, baseline: true }, sign);
Deno.bench({ name: `${group}: without`, group }, withoutOpenSsl(sign));
