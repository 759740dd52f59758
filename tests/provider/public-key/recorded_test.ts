import { assertEquals } from "@std/assert";
import { describe } from "@std/testing/bdd";
import {
  Cipher,
  IESParameterSpec,
  MGF1ParameterSpec,
  OAEPParameterSpec,
  PSource,
} from "../../../mod.ts";
import { itOnEachBackend } from "../../support/backends.ts";
import { hex, split, unaligned } from "../../support/data.ts";
import java from "./java.json" with { type: "json" };
import { decrypt, encrypt, type Family, javaKeys, started } from "./support.ts";

function specOf(recorded: (typeof java.ciphertexts)[number]["params"]) {
  if (!recorded) return undefined;
  if (recorded.digest) {
    const label = new PSource.PSpecified(hex(recorded.label));
    return new OAEPParameterSpec(
      recorded.digest,
      "MGF1",
      new MGF1ParameterSpec(recorded.mgfDigest),
      label,
    );
  }
  const { derivation, encoding, macKeyBits, cipherKeyBits, nonce } = recorded;
  return new IESParameterSpec(
    hex(derivation!),
    hex(encoding!),
    macKeyBits!,
    cipherKeyBits,
    nonce ? hex(nonce) : null,
  );
}

describe("Java's ciphertexts", () => {
  for (const { provider, name, reverse, params, plain, cipher, keys } of java.ciphertexts) {
    const title = `${name} in ${provider}${reverse ? ", reversed" : ""}${
      params ? ", with parameters" : ""
    }`;
    itOnEachBackend(title, () => {
      const { publicKey, privateKey } = javaKeys(keys as Family), spec = specOf(params);
      const [sender, receiver] = reverse ? [privateKey, publicKey] : [publicKey, privateKey];
      const full = `${name}@${provider}`,
        opener = started(full, Cipher.DECRYPT_MODE, receiver, spec);
      for (const piece of split(unaligned(hex(cipher)), [1, 0, 40])) {
        assertEquals(opener.update(piece).length, 0);
      }
      assertEquals(opener.doFinal().toHex(), plain);
      const ours = encrypt(full, sender, hex(plain), spec);
      assertEquals(ours.length, cipher.length / 2);
      assertEquals(decrypt(full, receiver, ours, spec).toHex(), plain);
    });
  }
});
