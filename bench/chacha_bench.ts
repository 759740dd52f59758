// deno-lint-ignore-file no-import-prefix
import { poly1305 } from "npm:@noble/ciphers@2.5.0/_poly1305.js";
import { chacha20, chacha20poly1305 } from "npm:@noble/ciphers@2.5.0/chacha.js";
import { KeyParameter, Poly1305 } from "../mod.ts";
import { compare, encryption, noise, nonces } from "./support.ts";

const key = noise(32);
const nonce = nonces(12);

compare("ChaCha20", encryption("ChaCha20", 32, 12), {
  noble: (message) => () => chacha20(key, nonce(), message),
});

compare("ChaCha20-Poly1305", encryption("ChaCha20-Poly1305", 32, 12), {
  noble: (message) => () => chacha20poly1305(key, nonce()).encrypt(message),
});

compare("Poly1305", (message) => {
  const mac = new Poly1305();
  return () => {
    mac.init(new KeyParameter(key));
    mac.update(message);
    return mac.doFinal();
  };
}, { noble: (message) => () => poly1305(message, key) });
