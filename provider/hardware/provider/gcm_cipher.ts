import {
  AEADBadTagException,
  type Bytes,
  IllegalArgumentException,
  IllegalStateException,
  InvalidAlgorithmParameterException,
  InvalidKeyException,
  type RandomSource,
} from "@merlon/core";
import { describeType, listChoices } from "@merlon/core/internal";
import type { SimulatedDevice } from "@merlon/device";
import { deviceError, engineService } from "@merlon/device/internal";
import {
  type AlgorithmParameters,
  type AlgorithmParameterSpec,
  GCMParameterSpec,
  type Key,
} from "@merlon/jce";
import { encrypts, parametersOf } from "@merlon/jce/internal";
import { checkAad } from "./block_cipher.ts";
import { DeviceCipher } from "./device_cipher.ts";
import { checkFormat, GCM_FORMATS, limitation } from "./rules.ts";

/** The tag sizes of NIST SP 800-38D, 5.2.1.2. */
const TAG_BITS = [32, 64, 96, 104, 112, 120, 128];
const DEFAULT_TAG_BITS = 128;

function notInGcm(what: string, advice: string): Error {
  return limitation(IllegalStateException, `Cannot ${what} in GCM mode on the device: ${advice}`);
}

/** AES-GCM, which takes each message in one `doFinal`. */
export class DeviceGcmCipher extends DeviceCipher {
  #tagBits = DEFAULT_TAG_BITS;
  #hadSpec = false;
  #encrypting = true;
  #hasAad = false;

  constructor(device: SimulatedDevice) {
    super(device, engineService("Cipher", "GCM").create());
  }

  override engineInit(
    opmode: number,
    key: Key,
    spec: AlgorithmParameterSpec | null,
    random: RandomSource,
  ): void {
    checkFormat(key, GCM_FORMATS, "AES/GCM");
    if (spec !== null && !(spec instanceof GCMParameterSpec)) {
      throw new InvalidAlgorithmParameterException(
        `Cannot use ${describeType(spec)} with AES/GCM: pass a GCMParameterSpec`,
      );
    }
    // As in IBM's provider, a bad tag size shows only at `doFinal`.
    const tagBits = spec?.getTLen() ?? DEFAULT_TAG_BITS;
    const usable = TAG_BITS.includes(tagBits)
      ? spec
      : new GCMParameterSpec(DEFAULT_TAG_BITS, spec!.getIV());
    this.withKey(key, (clear) => {
      if (clear.getAlgorithm() !== "AES") {
        throw new InvalidKeyException(
          `Cannot use a key for ${clear.getAlgorithm()} with AES: use a key for AES`,
        );
      }
      super.engineInit(opmode, clear, usable, random);
    });
    this.#tagBits = tagBits;
    this.#hadSpec ||= spec !== null;
    this.#encrypting = encrypts(opmode);
    this.#hasAad = false;
  }

  override engineUpdateAAD(input: Uint8Array): void {
    checkAad(input);
    super.engineUpdateAAD(input);
    this.#hasAad = true;
  }

  override engineWrap(): Bytes {
    throw notInGcm("wrap a key", "use CBC");
  }

  override engineUnwrap(): Key {
    throw notInGcm("unwrap a key", "use CBC");
  }

  override engineGetOutputSize(inputLength: number): number {
    if (this.#hadSpec) return super.engineGetOutputSize(inputLength);
    throw notInGcm("tell the output size", "first call init with a GCMParameterSpec");
  }

  override engineGetParameters(): AlgorithmParameters | null {
    const iv = this.engineGetIV();
    return iv && parametersOf("GCM", new GCMParameterSpec(this.#tagBits, iv));
  }

  protected override run<T>(length: number, last: boolean, work: () => T): T {
    if (!last) throw notInGcm("call update", "pass the whole message to doFinal");
    this.#checkLengths(length);
    try {
      const result = super.run(length, last, work);
      this.#hasAad = false;
      return result;
    } catch (error) {
      if (error instanceof AEADBadTagException) this.#hasAad = false;
      throw error;
    }
  }

  #checkLengths(length: number): void {
    const tagBits = this.#tagBits;
    if (!TAG_BITS.includes(tagBits)) {
      const cause = deviceError(
        "badLength",
        `Cannot use a ${tagBits}-bit tag on the device: use ${listChoices(TAG_BITS)} bits`,
      );
      throw new IllegalArgumentException(cause.message, { cause });
    }
    if (!this.#encrypting && 8 * length < tagBits) {
      throw new IllegalArgumentException(
        `Cannot decrypt ${length} bytes with AES/GCM: the tag alone has ${tagBits / 8}`,
      );
    }
    if (length === 0 && !this.#hasAad) {
      throw limitation(
        IllegalArgumentException,
        "Cannot encrypt nothing with AES/GCM on the device: pass a message or associated data",
      );
    }
  }
}
