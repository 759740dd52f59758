// The peer is Bouncy Castle 1.72 on the JVM, which `deno task bench:report` times.

import { Cipher, type Key, KeyPairGenerator } from "../mod.ts";
import { noise } from "./support.ts";

/** The ciphers of each kind of key, with the lengths of their messages. m is 11 and t is 50. */
const CASES = {
  "McEliece": { McEliece: [32, 187] },
  "McEliece-CCA2": {
    McElieceFujisaki: [32, 16384],
    McEliecePointcheval: [32, 16384],
    McElieceKobaraImai: [32, 16384],
  },
};

for (const [algorithm, ciphers] of Object.entries(CASES)) {
  const generator = KeyPairGenerator.getInstance(algorithm, "BC");
  Deno.bench(`${algorithm}, key pair`, () => void generator.generateKeyPair());

  const pair = generator.generateKeyPair();
  for (const [name, lengths] of Object.entries(ciphers)) {
    const cipher = Cipher.getInstance(name, "BC");
    const run = (mode: number, key: Key, input: Uint8Array) => {
      cipher.init(mode, key);
      return cipher.doFinal(input);
    };
    for (const length of lengths) {
      const message = noise(length);
      const encrypt = () => run(Cipher.ENCRYPT_MODE, pair.getPublic(), message);
      const sealed = encrypt();
      const decrypt = () => run(Cipher.DECRYPT_MODE, pair.getPrivate(), sealed);
      Deno.bench(`${name}, encrypt ${length} B`, () => void encrypt());
      Deno.bench(`${name}, decrypt ${length} B`, () => void decrypt());
    }
  }
}
