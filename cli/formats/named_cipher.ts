// A `Cipher` from the command line's options.

import { encodeHex } from "@merlon/encodings";
import { PBEKeySpec } from "@merlon/pbe";
import {
  type AlgorithmParameterSpec,
  ChaCha20ParameterSpec,
  Cipher,
  GCMParameterSpec,
  IvParameterSpec,
  type Key,
  PBEParameterSpec,
  SecretKeyFactory,
} from "@merlon/providers";
import { Exit, Failure } from "../failure.ts";
import { algorithmOf, keyPairAlgorithms, readSecretKey } from "../keys/jce_names.ts";
import { decodeHalf } from "../keys/pairs.ts";
import {
  hasKey,
  hasPassword,
  type KeyOptions,
  namesEntry,
  readKeyMaterial,
  readPassword,
} from "../keys/secrets.ts";
import { writeStandard } from "../output.ts";

/** The options that shape a cipher with a JCE name. */
export interface CipherOptions extends KeyOptions {
  readonly provider?: string;
  readonly iv?: Uint8Array;
  readonly tagBits?: number;
  readonly salt?: Uint8Array;
  readonly iterations?: number;
}

function isPasswordBased(name: string): boolean {
  return /^PBE/i.test(name);
}

function checkUsage(name: string, forEncryption: boolean, options: CipherOptions): void {
  const { salt, iterations, keyEncoding, iv, tagBits } = options;
  if (isPasswordBased(name)) {
    if (!salt || !iterations) {
      throw new Failure(Exit.USAGE, `${name} needs --salt and --iterations`);
    }
    if (hasKey(options) || namesEntry(options) || (keyEncoding ?? tagBits) !== undefined) {
      throw new Failure(Exit.USAGE, `${name} takes a password, and no key or tag size`);
    }
  } else if ((salt ?? iterations) !== undefined || (hasPassword(options) && !hasKey(options))) {
    throw new Failure(
      Exit.USAGE,
      `${name} takes a key: a password alone, --salt and --iterations are for names that start with PBE`,
    );
  }
  if (!forEncryption && !iv && tagBits) throw new Failure(Exit.USAGE, "--tag-bits needs --iv");
}

async function readKey(name: string, forEncryption: boolean, options: CipherOptions): Promise<Key> {
  const pairs = keyPairAlgorithms(name);
  if (pairs) {
    return decodeHalf(
      forEncryption ? "public" : "private",
      await readKeyMaterial(options),
      options,
      pairs,
    );
  }
  if (!isPasswordBased(name)) return readSecretKey("Cipher", name, options);
  const factory = SecretKeyFactory.getInstance(algorithmOf(name), options.provider);
  return factory.generateSecret(new PBEKeySpec(await readPassword(options, forEncryption)));
}

function specFor(
  name: string,
  { salt, iterations, tagBits }: CipherOptions,
  iv?: Uint8Array | null,
): AlgorithmParameterSpec | null {
  if (salt && iterations) {
    return new PBEParameterSpec(salt, iterations, iv && new IvParameterSpec(iv));
  }
  if (!iv) return null;
  // SunJCE takes no plain IV for these two.
  if (tagBits || /^AES(_\d+)?\/GCM\//i.test(name)) return new GCMParameterSpec(tagBits ?? 128, iv);
  return /^ChaCha20(\/|$)/i.test(name) ? new ChaCha20ParameterSpec(iv, 0) : new IvParameterSpec(iv);
}

/** Makes and initialises a cipher. An IV that it draws is printed, because decryption needs it. */
export async function startCipher(
  name: string,
  forEncryption: boolean,
  options: CipherOptions,
): Promise<Cipher> {
  const mode = forEncryption ? Cipher.ENCRYPT_MODE : Cipher.DECRYPT_MODE;
  const cipher = Cipher.getInstance(name, options.provider);
  checkUsage(name, forEncryption, options);
  const key = await readKey(name, forEncryption, options);
  let iv: Uint8Array | null | undefined = options.iv;
  // The other password schemes derive their IV.
  if (forEncryption && !iv && (!isPasswordBased(name) || /^PBEWithHmac/i.test(name))) {
    const trial = Cipher.getInstance(name, options.provider);
    trial.init(mode, key, specFor(name, options));
    iv = trial.getIV();
    trial.destroy();
    // Without the IV the result is lost, so this is one message that must arrive.
    if (iv) await writeStandard("error", `merlon: decrypt with --iv ${encodeHex(iv)}\n`);
  }
  cipher.init(mode, key, specFor(name, options, iv));
  return cipher;
}
