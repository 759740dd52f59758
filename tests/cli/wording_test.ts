import { assertFalse, assertMatch, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import * as merlon from "@merlon/merlon";
import { inFlags } from "../../cli/flag_wording.ts";

const { Cipher, PBEParameterSpec, SecretKeySpec } = merlon;

function decrypting(name, spec?) {
  const key = name.startsWith("PBE")
    ? merlon.SecretKeyFactory.getInstance(name).generateSecret(new merlon.PBEKeySpec("pw"))
    : new SecretKeySpec(new Uint8Array(16), name.split("/")[0]);
  Cipher.getInstance(name).init(Cipher.DECRYPT_MODE, key, spec);
}

describe("the library's errors, as the command shows them", () => {
  it("speak of flags, and of no class or function", () => {
    const salt = new Uint8Array(8);
    const cases = [
      [() => decrypting("AES/CBC/PKCS5Padding"), /--iv/],
      [() => decrypting("AES/GCM/NoPadding"), /--iv/],
      [() => decrypting("PBEWithHmacSHA256AndAES_256", new PBEParameterSpec(salt, 1)), /--iv/],
      [() => decrypting("PBEWithMD5AndDES", new PBEParameterSpec(salt, 2e7)), /the limit is/],
      [() => decrypting("RC5-64"), /only the library/],
      [() => decrypting("Enigma"), /merlon list/],
      [() => merlon.KeyPairGenerator.getInstance("EC").initialize(7), /--curve/],
    ];
    for (const [action, expected] of cases) {
      const message = inFlags(assertThrows(action).message);
      assertMatch(message, expected);
      assertFalse(/Spec|setLimits|Security\./.test(message), message);
    }
  });
});
