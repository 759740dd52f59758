import type { ByteArray, Bytes, Digest } from "@merlon/core";
import { copyOf, EMPTY } from "@merlon/core/internal";
import { MD5Digest } from "@merlon/digests";
import { type PBEInput, PBEParametersGenerator } from "./generator.ts";
import { expand, hashParts } from "./iteration.ts";

/**
 * OpenSSL's `EVP_BytesToKey` with one round, as `openssl enc` uses it without `-pbkdf2`. Grade:
 * **broken**: nothing slows a search for the password.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { OpenSSLPBEParametersGenerator, PBEParametersGenerator } from "@merlon/pbkdf";
 *
 * const generator = new OpenSSLPBEParametersGenerator();
 * generator.init(PBEParametersGenerator.PKCS5PasswordToBytes("secret"), new Uint8Array(8));
 * assertEquals(generator.generateDerivedParameters(64).getKey().toHex(), "a6913439a818cce1");
 * ```
 */
export class OpenSSLPBEParametersGenerator extends PBEParametersGenerator {
  /** The default digest is MD5. OpenSSL's own has been SHA-256 since version 1.1.0. */
  constructor(digest: Digest = new MD5Digest()) {
    super(digest);
  }

  /** Copies the password and the salt. Any iteration count is ignored, as in Bouncy Castle. */
  override init(password: ByteArray, salt: ByteArray | null, iterationCount = 1): void {
    super.init(password, salt, iterationCount);
  }

  /** Cuts the key and the IV from a chain of hashes, each over the last, the password and the salt. */
  protected derive(digest: Digest, input: PBEInput, keySize: number, ivSize: number): Bytes {
    let last = EMPTY;
    const output = expand(keySize + ivSize, () => {
      const value = hashParts(digest, last, input.password, input.salt);
      last.fill(0);
      last = copyOf(value);
      return value;
    });
    last.fill(0);
    return output;
  }
}
