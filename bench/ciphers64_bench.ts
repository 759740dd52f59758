// deno-lint-ignore-file no-import-prefix
import { Blowfish } from "npm:egoroof-blowfish@4.0.3";
import forge from "npm:node-forge@1.4.3";
import CryptoJS from "npm:crypto-js@4.2.0";
import { Cipher, RC5ParameterSpec, SecretKeySpec } from "../mod.ts";
import { compare, type Contender, encryption, noise, nonces, onJs } from "./support.ts";

/** node-forge takes bytes as a string, which is made before the clock starts. */
const binary = (bytes: Uint8Array): string => forge.util.binary.raw.encode(bytes);

function forgeCbc(
  create: (key: string) => ReturnType<typeof forge.cipher.createCipher>,
  keySize: number,
  ivOf: (iv: string) => unknown,
): Contender {
  return (message) => {
    const cipher = create(binary(noise(keySize)));
    const next = nonces(8);
    const text = Array.from(message, (byte) => String.fromCharCode(byte)).join("");
    return () => {
      cipher.start(ivOf(binary(next())));
      cipher.update(forge.util.createBuffer(text));
      return cipher.finish();
    };
  };
}

const forgeDes = (name: string, keySize: number) =>
  forgeCbc((key) => forge.cipher.createCipher(name, key), keySize, (iv) => ({ iv }));

const egoroof: Contender = (message) => {
  const cipher = new Blowfish(noise(16), Blowfish.MODE.CBC);
  const next = nonces(8);
  return () => (cipher.setIv(next()), cipher.encode(message));
};

const cryptoJsRc4: Contender = (message) => {
  const key = CryptoJS.lib.WordArray.create(noise(16));
  const words = CryptoJS.lib.WordArray.create(message);
  return () => CryptoJS.RC4.encrypt(words, key);
};

const rc564: Contender = (message) => {
  const cipher = Cipher.getInstance("RC5-64/CBC/PKCS5Padding");
  const next = nonces(16);
  const key = new SecretKeySpec(noise(32), "RC5-64");
  return () => {
    cipher.init(Cipher.ENCRYPT_MODE, key, new RC5ParameterSpec(16, 24, 64, next()));
    return cipher.doFinal(message);
  };
};

const cbc = (name: string, keySize: number, blockSize = 8) =>
  encryption(`${name}/CBC/PKCS5Padding`, keySize, blockSize);

compare("DES/CBC", cbc("DES", 8), { "node-forge": forgeDes("DES-CBC", 8) });
compare("DESede/CBC", cbc("DESede", 24), { "node-forge": forgeDes("3DES-CBC", 24) });
compare("RC2/CBC", cbc("RC2", 16), {
  "node-forge": forgeCbc(forge.rc2.createEncryptionCipher, 16, (iv) => iv),
});
compare("Blowfish/CBC", cbc("Blowfish", 16), { "egoroof-blowfish": egoroof });
compare("RC4", encryption("RC4", 16, 0), { "crypto-js": cryptoJsRc4 });

const withKernels = {
  "Blowfish/ECB": encryption("Blowfish/ECB/NoPadding", 16, 0),
  "CAST5/CBC": cbc("CAST5", 16),
  "IDEA/CBC": cbc("IDEA", 16),
  "IDEA/CTR": encryption("IDEA/CTR/NoPadding", 16, 8),
  "RC5-64/CBC": rc564,
  "TEA/CTR": encryption("TEA/CTR/NoPadding", 16, 8),
  "XTEA/CBC": cbc("XTEA", 16),
};
for (const [name, merlon] of Object.entries(withKernels)) {
  compare(name, merlon, { "Merlon on js": onJs(merlon) });
}

compare("CAST6/CBC", cbc("CAST6", 32, 16), {});
compare("RC5/CBC", cbc("RC5", 16), {});
compare("Skipjack/CBC", cbc("Skipjack", 10), {});
