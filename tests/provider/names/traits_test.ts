// What the rows state about their ciphers is what the ciphers do.

import { assert, assertEquals } from "@std/assert";
import { it } from "@std/testing/bdd";
import { spiOf } from "@merlon/jce/internal";
import { Cipher, SecretKeySpec, Security } from "../../../mod.ts";

function succeeds(action) {
  try {
    action();
    return true;
  } catch {
    return false;
  }
}

/** Each symmetric cipher in each of its modes, ready to encrypt. */
function* encrypters() {
  for (const provider of Security.getProviders()) {
    for (const { type, algorithm, keySizes, modes } of provider.getServices()) {
      if (type !== "Cipher" || !keySizes || /wrap|KW/i.test(algorithm)) continue;
      const size = keySizes.max === undefined ? keySizes.at(-1) : Math.min(keySizes.max, 16);
      const key = new SecretKeySpec(new Uint8Array(size), algorithm.split(/[_/]/)[0]);
      for (const name of modes?.map((mode) => `${algorithm}/${mode}/NoPadding`) ?? [algorithm]) {
        const cipher = Cipher.getInstance(name, provider);
        if (succeeds(() => cipher.init(Cipher.ENCRYPT_MODE, key))) yield { name, cipher, key };
      }
    }
  }
}

it("each cipher streams, and needs a new nonce, if and only if its row says so", () => {
  const data = new Uint8Array(512);
  let count = 0;
  for (const { name, cipher, key } of encrypters()) {
    const spi = spiOf(cipher);
    assertEquals(spi.engineStreams(), cipher.update(data).length > 0, name);
    if (!succeeds(() => cipher.doFinal())) continue;
    assertEquals(spi.engineNeedsNewNonce(), !succeeds(() => cipher.doFinal(data)), name);
    if (succeeds(() => cipher.init(Cipher.DECRYPT_MODE, key, cipher.getParameters()))) {
      assertEquals(spi.engineStreams(), cipher.update(data).length > 0, name);
    }
    count++;
  }
  assert(count > 200, `only ${count} ciphers were tried`);
});
