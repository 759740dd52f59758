import { IllegalArgumentException } from "@merlon/core";
import { checkInteger, checkOptions, describeType } from "@merlon/core/internal";
import { SimulatedDevice } from "@merlon/device";
import {
  ALGORITHMS,
  DEVICE_FORMATS,
  type DeviceAlgorithm,
  engineService,
  softwareGenerator,
} from "@merlon/device/internal";
import { type KeyGeneratorSpi, Provider, type Service } from "@merlon/jce";
import { KyberCipher } from "@merlon/lattice-kem/internal";
import { type BlockRow, DeviceBlockCipher } from "./block_cipher.ts";
import { DeviceCipher } from "./device_cipher.ts";
import { DeviceGcmCipher } from "./gcm_cipher.ts";
import { AES_RULES, DES_RULES, PADDINGS } from "./rules.ts";

/** How to make a {@linkcode HardwareProvider}. */
export interface HardwareOptions {
  /**
   * DES and DESede in CBC mode with a clear key go to the device when one call has more bytes than
   * this. 0 means always and -1 never. The default is 60.
   */
  readonly desHardwareThreshold?: number;
}

function blockRow(name: string, threshold: number): BlockRow {
  if (name === "AES") return { name, rules: AES_RULES, usesDevice: () => true };
  return {
    name,
    rules: DES_RULES,
    usesDevice: (mode, length) =>
      mode === "CBC" && (threshold === 0 || (threshold > 0 && length > threshold)),
  };
}

/** The caller's source of randomness is ignored: whoever knew its output would know the key. */
function generatorOf(device: SimulatedDevice, algorithm: DeviceAlgorithm): KeyGeneratorSpi {
  let bits: number | undefined;
  return {
    engineInit(request) {
      softwareGenerator(algorithm, request);
      if (typeof request === "number") bits = request;
    },
    engineGenerateKey: () => device.generateKey(algorithm.name, bits),
  };
}

function* servicesOf(device: SimulatedDevice, threshold: number): Iterable<Service> {
  for (const algorithm of ALGORITHMS) {
    const { name, aliases, keySizes } = algorithm;
    const row = blockRow(name, threshold);
    const shared = { algorithm: name, aliases, grade: engineService("Cipher", name).grade };
    yield {
      ...shared,
      type: "Cipher",
      keySizes,
      modes: Object.keys(row.rules).filter((mode) => !mode.endsWith("n")),
      paddings: PADDINGS,
      deviceKeyFormats: DEVICE_FORMATS,
      create: () => new DeviceBlockCipher(device, row),
    };
    yield { ...shared, type: "KeyGenerator", create: () => generatorOf(device, algorithm) };
  }
  yield {
    ...engineService("Cipher", "GCM"),
    algorithm: "AES/GCM/NoPadding",
    deviceKeyFormats: DEVICE_FORMATS,
    create: () => new DeviceGcmCipher(device),
  };
  yield {
    type: "Cipher",
    algorithm: "Kyber",
    aliases: ["CRYSTALS-Kyber"],
    grade: "recommended",
    modes: ["NONE"],
    paddings: ["ZeroPadding"],
    create: () => new DeviceCipher(device, new KyberCipher()),
  };
}

/**
 * The ciphers and key generators of a {@linkcode SimulatedDevice}, as "SimulatedCCA". It follows
 * the documented rules of IBM's CCA provider, and gives **no hardware protection**.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { SimulatedDevice } from "@merlon/device";
 * import { HardwareProvider } from "@merlon/hardware";
 * import { Cipher, SecretKeySpec } from "@merlon/jce";
 *
 * const device = new SimulatedDevice(), zeros = new Uint8Array(16);
 * const cipher = Cipher.getInstance("AES/ECB/NoPadding", new HardwareProvider(device));
 * cipher.init(Cipher.ENCRYPT_MODE, device.importKey(new SecretKeySpec(zeros, "AES")));
 * assertEquals(cipher.doFinal(zeros).toHex(), "66e94bd4ef8a2c3b884cfa59ca342b2e");
 * ```
 */
export class HardwareProvider extends Provider {
  /** Makes the provider of `device`. */
  constructor(device: SimulatedDevice, options: HardwareOptions = {}) {
    if (!(device instanceof SimulatedDevice)) {
      throw new IllegalArgumentException(
        `Cannot use ${describeType(device)} as the device: pass a SimulatedDevice`,
      );
    }
    checkOptions(options, ["desHardwareThreshold"], "HardwareProvider");
    const threshold = checkInteger(options.desHardwareThreshold ?? 60, "desHardwareThreshold", -1);
    super(
      "SimulatedCCA",
      "1.0",
      "A simulated coprocessor, with no hardware protection",
      () => servicesOf(device, threshold),
    );
  }
}
