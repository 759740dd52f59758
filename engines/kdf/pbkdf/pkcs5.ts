import { type Bytes, type Digest, IllegalArgumentException } from "@merlon/core";
import { SHA1Digest } from "@merlon/digests";
import { type PBEInput, PBEParametersGenerator } from "./generator.ts";
import { expand, hashRepeatedly, pbkdf2 } from "./iteration.ts";

/**
 * PKCS #5 scheme 1: PBKDF1 (RFC 8018, 5.1), which gives one digest at most. Grade: **broken**.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { SHA1Digest } from "@merlon/digests";
 * import { PBEParametersGenerator, PKCS5S1ParametersGenerator } from "@merlon/pbkdf";
 *
 * const generator = new PKCS5S1ParametersGenerator(new SHA1Digest());
 * generator.init(PBEParametersGenerator.PKCS5PasswordToBytes("secret"), new Uint8Array(8), 10);
 * assertEquals(generator.generateDerivedParameters(64).getKey().toHex(), "9ed9efd29076628e");
 * ```
 */
export class PKCS5S1ParametersGenerator extends PBEParametersGenerator {
  /** Cuts the key and the IV from the iterated hash of the password and the salt. */
  protected derive(digest: Digest, input: PBEInput, keySize: number, ivSize: number): Bytes {
    const length = keySize + ivSize;
    const max = digest.getDigestSize();
    if (length > max) {
      throw new IllegalArgumentException(
        `Cannot derive ${length} bytes with PKCS #5 scheme 1 and ${digest.getAlgorithmName()}: ask for ${max} at most`,
      );
    }
    return expand(
      length,
      () => hashRepeatedly(digest, input.iterations, input.password, input.salt),
    );
  }
}

/**
 * PKCS #5 scheme 2: PBKDF2 (RFC 8018, 5.2). Grade: **recommended** over SHA-2.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { PBEParametersGenerator, PKCS5S2ParametersGenerator } from "@merlon/pbkdf";
 *
 * const generator = new PKCS5S2ParametersGenerator();
 * const password = PBEParametersGenerator.PKCS5PasswordToUTF8Bytes("password");
 * generator.init(password, new TextEncoder().encode("salt"), 4096);
 * const key = generator.generateDerivedParameters(160).getKey();
 * assertEquals(key.toHex(), "4b007901b765489abead49d926f721d065a429c1");
 * ```
 */
export class PKCS5S2ParametersGenerator extends PBEParametersGenerator {
  /** The default digest is SHA-1, as in Bouncy Castle. */
  constructor(digest: Digest = new SHA1Digest()) {
    super(digest);
  }

  /** Cuts the key and the IV from one run of PBKDF2. */
  protected derive(digest: Digest, input: PBEInput, keySize: number, ivSize: number): Bytes {
    if (input.iterations === 0) {
      throw new IllegalArgumentException("Cannot run PBKDF2 with 0 iterations: use 1 or more");
    }
    return pbkdf2(digest, input.password, input.salt, input.iterations, keySize + ivSize);
  }
}
