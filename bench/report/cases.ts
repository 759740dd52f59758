// The rows of docs/performance.md: Merlon's public API beside a peer that does the same work.

// deno-lint-ignore-file no-import-prefix
import { aeskw, cbc, ctr, gcm, gcmsiv } from "npm:@noble/ciphers@2.5.0/aes.js";
import { chacha20poly1305, xchacha20poly1305 } from "npm:@noble/ciphers@2.5.0/chacha.js";
import { kmac128 } from "npm:@noble/hashes@2.5.1/sha3-addons.js";
import { ml_kem768 } from "npm:@noble/post-quantum@0.8.0/ml-kem.js";
import * as twofish from "npm:twofish-ts@1.0.2";
import { type CipherGCM, createCipheriv } from "node:crypto";
import {
  Cipher,
  JasyptEncryptor,
  KeyPairGenerator,
  Mac,
  MlKem768,
  PBEKeySpec,
  SecretKeyFactory,
  SecretKeySpec,
} from "../../mod.ts";
import * as library from "../../mod.ts";
import { everydayCases } from "../everyday/cases.ts";
import { type Contender, encryption, noise, nonces, onJs } from "../support.ts";

/** One comparison. A peer outside JavaScript is named by its arguments to `Rates.java` or Botan. */
export interface Case {
  readonly work: string;
  /** The bytes in one call; 0 where calls are counted instead. */
  readonly size: number;
  readonly merlon: Contender;
  readonly peerName: string;
  readonly peer: Contender | { readonly jvm: string } | { readonly botan: string };
}

const MIB = 1 << 20;
const key = noise(32);
const GCM = encryption("AES/GCM/NoPadding", 32, 12);
const CTR = encryption("AES/CTR/NoPadding", 32, 16);
const CBC = encryption("AES/CBC/PKCS5Padding", 32, 16);
const CHACHA = encryption("ChaCha20-Poly1305", 32, 12);

function row(
  work: string,
  size: number,
  merlon: Contender,
  peerName: string,
  peer: Case["peer"],
): Case {
  return { work, size, merlon, peerName, peer };
}

type NobleCipher = (
  key: Uint8Array,
  nonce: Uint8Array,
) => { encrypt(message: Uint8Array): unknown };

const noble = (mode: NobleCipher, ivSize: number): Contender => (message) => {
  const next = nonces(ivSize);
  return () => mode(key, next()).encrypt(message);
};

const host = (mode: string, ivSize: number): Contender => (message) => {
  const next = nonces(ivSize);
  return () => {
    const cipher = createCipheriv(`aes-256-${mode}`, key, next());
    return [
      cipher.update(message),
      cipher.final(),
      mode === "gcm" && (cipher as unknown as CipherGCM).getAuthTag(),
    ];
  };
};

const webCrypto: Contender = (message) => {
  const next = nonces(12);
  const imported = crypto.subtle.importKey("raw", key, "AES-GCM", false, ["encrypt"]);
  return async () =>
    crypto.subtle.encrypt({ name: "AES-GCM", iv: next() }, await imported, message);
};

const twofishTs: Contender = (message) => {
  const session = twofish.makeSession(key);
  return () => {
    const output = new Uint8Array(message.length);
    for (let at = 0; at < message.length; at += 16) {
      twofish.encrypt(message, at, output, at, session);
    }
  };
};

const kmac: Contender = (message) => {
  const mac = Mac.getInstance("KMAC128");
  mac.init(new SecretKeySpec(key, "KMAC128"));
  return () => mac.doFinal(message);
};
const nobleKmac: Contender = (message) => () => kmac128(key, message);

const mlKem: Contender = () => () => {
  const { publicKey, privateKey } = MlKem768.generateKeyPair();
  MlKem768.decapsulate(MlKem768.encapsulate(publicKey).encapsulation, privateKey);
};
const nobleMlKem: Contender = () => () => {
  const { publicKey, secretKey } = ml_kem768.keygen();
  ml_kem768.decapsulate(ml_kem768.encapsulate(publicKey).cipherText, secretKey);
};

const pbkdf2 = (name: string): Contender => () => {
  const factory = SecretKeyFactory.getInstance(name);
  const salt = noise(16);
  return () => factory.generateSecret(new PBEKeySpec("correct horse", salt, 10_000, 128));
};

const jasypt: Contender = () => {
  const encryptor = new JasyptEncryptor({ password: "correct horse" });
  const value = encryptor.encrypt("a database password");
  return () => encryptor.decrypt(value);
};

const mcEliece = (step: string): Contender => () => {
  const generator = KeyPairGenerator.getInstance("McEliece-CCA2");
  const pair = generator.generateKeyPair();
  const cipher = Cipher.getInstance("McElieceFujisaki");
  const message = noise(32);
  const encrypt =
    () => (cipher.init(Cipher.ENCRYPT_MODE, pair.getPublic()), cipher.doFinal(message));
  const sealed = encrypt();
  const decrypt =
    () => (cipher.init(Cipher.DECRYPT_MODE, pair.getPrivate()), cipher.doFinal(sealed));
  return { "key pair": () => generator.generateKeyPair(), encrypt, decrypt }[step]!;
};

function againstJvm(work: string, transformation: string, keySize: number, ivSize: number): Case {
  return row(work, MIB, encryption(transformation, keySize, ivSize), "BC", {
    jvm: `cipher,${transformation},${keySize},${ivSize}`,
  });
}

/** The tables of the page, by heading. */
export const TABLES: Record<string, Case[]> = {
  "Against JavaScript libraries": [
    row("AES-GCM", MIB, GCM, "noble", noble(gcm, 12)),
    row("AES-GCM, 64 B", 64, GCM, "noble", noble(gcm, 12)),
    row("AES-CTR", MIB, CTR, "noble", noble(ctr, 16)),
    row("AES-CBC", MIB, CBC, "noble", noble(cbc, 16)),
    row(
      "AES key wrap, 32 B",
      32,
      encryption("AESWrap", 32, 0),
      "noble",
      (message) => () => aeskw(key).encrypt(message),
    ),
    row("ChaCha20-Poly1305", MIB, CHACHA, "noble", noble(chacha20poly1305, 12)),
    row("ChaCha20-Poly1305, 64 B", 64, CHACHA, "noble", noble(chacha20poly1305, 12)),
    row(
      "XChaCha20-Poly1305",
      MIB,
      encryption("XChaCha20-Poly1305", 32, 24),
      "noble",
      noble(xchacha20poly1305, 24),
    ),
    row(
      "AES-GCM-SIV",
      MIB,
      encryption("AES/GCM-SIV/NoPadding", 32, 12),
      "noble",
      noble(gcmsiv, 12),
    ),
    row("Twofish-CTR", MIB, encryption("Twofish/CTR/NoPadding", 32, 16), "twofish-ts", twofishTs),
    row("KMAC128", MIB, kmac, "noble", nobleKmac),
    row("ML-KEM-768, all three steps", 0, mlKem, "noble", nobleMlKem),
  ],
  "Against the JVM": [
    againstJvm("AES-CCM", "AES/CCM/NoPadding", 32, 12),
    againstJvm("RC6-CTR", "RC6/CTR/NoPadding", 32, 16),
    againstJvm("Kalyna-128-CTR", "DSTU7624-128/CTR/NoPadding", 16, 16),
    againstJvm("Kalyna-128-KCCM", "DSTU7624-128/CCM/NoPadding", 16, 16),
    againstJvm("Kalyna-256-KGCM", "DSTU7624-256/GCM/NoPadding", 32, 32),
    againstJvm("Serpent-CTR", "Serpent/CTR/NoPadding", 32, 16),
    againstJvm("Blowfish-CBC", "Blowfish/CBC/NoPadding", 16, 8),
    againstJvm("DESede-CBC", "DESede/CBC/NoPadding", 24, 8),
    againstJvm("CAST5-CBC", "CAST5/CBC/NoPadding", 16, 8),
    againstJvm("IDEA-CBC", "IDEA/CBC/NoPadding", 16, 8),
    againstJvm("SEED-CBC", "SEED/CBC/NoPadding", 16, 16),
    againstJvm("ARIA-CBC", "ARIA/CBC/NoPadding", 32, 16),
    againstJvm("TEA-CBC", "TEA/CBC/NoPadding", 16, 8),
    againstJvm("XTEA-CBC", "XTEA/CBC/NoPadding", 16, 8),
    againstJvm("AES-EAX", "AES/EAX/NoPadding", 32, 16),
    againstJvm("AES-OCB", "AES/OCB/NoPadding", 32, 12),
    ...["SHA1", "SHA256", "SHA512"].map((hash) =>
      row(`PBKDF2-${hash}, 10,000 iterations`, 0, pbkdf2(`PBKDF2WithHmac${hash}`), "SunJCE", {
        jvm: `pbkdf2,PBKDF2WithHmac${hash}`,
      })
    ),
    row("Jasypt's default decryption", 0, jasypt, "Jasypt", { jvm: "jasypt" }),
    ...["key pair", "encrypt", "decrypt"].map((step) =>
      row(`McEliece-Fujisaki, ${step}`, 0, mcEliece(step), "BC", { jvm: `mceliece,${step}` })
    ),
  ],
  "With new objects and a new key for each message of 256 B": everydayCases(library).map((entry) =>
    row(entry.work, 256, entry.merlon, "noble", entry.noble)
  ),
  "Against native code": [
    row("AES-GCM", MIB, GCM, "WebCrypto", webCrypto),
    row("AES-GCM", MIB, GCM, "node:crypto", host("gcm", 12)),
    row("AES-CTR", MIB, CTR, "node:crypto", host("ctr", 16)),
    row("AES-CBC", MIB, CBC, "node:crypto", host("cbc", 16)),
    ...["Serpent", "Twofish", "Blowfish"].map((name) =>
      row(`${name}-ECB`, MIB, encryption(`${name}/ECB/NoPadding`, 32, 0), "Botan", { botan: name })
    ),
  ],
  "Without Wasm or the host": [
    row("AES-GCM", MIB, onJs(GCM), "noble", noble(gcm, 12)),
    row("ChaCha20-Poly1305", MIB, onJs(CHACHA), "noble", noble(chacha20poly1305, 12)),
    row("KMAC128", MIB, onJs(kmac), "noble", nobleKmac),
    row("ML-KEM-768, all three steps", 0, onJs(mlKem), "noble", nobleMlKem),
  ],
};
