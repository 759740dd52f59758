// What the tests of the device and its providers share.

import {
  type AlgorithmParameterSpec,
  Cipher,
  CipherSpi,
  type FailoverEvent,
  GCMParameterSpec,
  type HardwareOptions,
  HardwareProvider,
  HybridProvider,
  IvParameterSpec,
  type Key,
  Provider,
  ProviderException,
  type RandomSource,
  SecretKeySpec,
  Security,
  SimulatedDevice,
} from "../../../mod.ts";
import { seededBytes } from "../../support/data.ts";

export const { ENCRYPT_MODE, DECRYPT_MODE, WRAP_MODE, UNWRAP_MODE, SECRET_KEY } = Cipher;

const KEY_SIZES: Record<string, number> = { AES: 32, DES: 8, DESede: 24, ChaCha20: 32 };

export function keyFor(transformation: string, seed = 1) {
  const [algorithm] = transformation.split(/[/-]/);
  return new SecretKeySpec(seededBytes(KEY_SIZES[algorithm] ?? 16, seed), algorithm);
}

export function specFor(transformation: string, seed = 2) {
  if (/[GC]CM/.test(transformation)) return new GCMParameterSpec(128, seededBytes(12, seed));
  if (/ECB|RC4/.test(transformation)) return null;
  return new IvParameterSpec(seededBytes(/^(DES|RC2)/.test(transformation) ? 8 : 16, seed));
}

export function started(
  transformation: string,
  provider: string | Provider | undefined,
  opmode: number,
  key: Key = keyFor(transformation),
  spec: AlgorithmParameterSpec | null = specFor(transformation),
) {
  const cipher = Cipher.getInstance(transformation, provider);
  cipher.init(opmode, key, spec);
  return cipher;
}

/** Registers providers ahead of the others, for the length of a `using` block. */
export function registered(...providers: Provider[]) {
  providers.forEach((provider, i) => Security.insertProviderAt(provider, i + 1));
  return {
    [Symbol.dispose]() {
      for (const provider of providers) Security.removeProvider(provider.getName());
      Security.setPolicy({});
    },
  };
}

/** Hybrid, then a device's provider, then `more`, then software. */
export function rig(options: HardwareOptions = { desHardwareThreshold: 0 }, ...more: Provider[]) {
  const device = new SimulatedDevice(), events: FailoverEvent[] = [];
  const hybrid = new HybridProvider({ onFailover: (event) => events.push(event) });
  return { device, events, ...registered(hybrid, new HardwareProvider(device, options), ...more) };
}

/** A user's provider over a stock one. It tells nothing of its mode, and can be broken. */
export class Fragile extends Provider {
  broken = false;
  /** Every key that it was shown. */
  readonly keys: Key[] = [];

  constructor(transformation: string, backing: string, meaning = transformation) {
    super("Fragile");
    this.putService({
      type: "Cipher",
      algorithm: transformation,
      create: () => new FragileCipher(this, Cipher.getInstance(meaning, backing)),
    });
  }
}

class FragileCipher extends CipherSpi {
  constructor(readonly owner: Fragile, readonly cipher: Cipher) {
    super();
  }

  engineInit(opmode: number, key: Key, spec: AlgorithmParameterSpec | null, random: RandomSource) {
    this.owner.keys.push(key);
    this.#work(() => this.cipher.init(opmode, key, spec, random));
  }
  engineGetOutputSize = (length: number) => this.cipher.getOutputSize(length);
  override engineGetIV = () => this.cipher.getIV();
  override engineGetParameters = () => this.cipher.getParameters();
  override engineUpdateAAD = (input: Uint8Array) => this.#work(() => this.cipher.updateAAD(input));
  engineUpdate = (input: Uint8Array) => this.#work(() => this.cipher.update(input));
  engineDoFinal = (input: Uint8Array) => this.#work(() => this.cipher.doFinal(input));

  /** It fails after the work, so that its state is spoilt. */
  #work<T>(work: () => T): T {
    const result = work();
    if (this.owner.broken) throw new ProviderException("The line is down");
    return result;
  }
}
