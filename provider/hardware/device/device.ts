import {
  type ByteArray,
  type Bytes,
  IllegalArgumentException,
  InvalidKeyException,
} from "@merlon/core";
import { checkBytes, checkOptions, isByteArray, utf8 } from "@merlon/core/internal";
import type { Key, SecretKeySpec } from "@merlon/jce";
import { checkKey } from "@merlon/jce/internal";
import { algorithmNamed, clearCopy, softwareGenerator } from "./algorithms.ts";
import { deviceError } from "./errors.ts";
import {
  algorithmOf,
  readStore,
  readToken,
  renewStore,
  renewToken,
  type Store,
  writeStore,
  writeToken,
} from "./formats.ts";
import { checkLabel, DeviceKey, isDeviceKey } from "./keys.ts";
import { type DeviceFaults, type DeviceProfile, type DeviceStats, Link } from "./link.ts";
import { MasterKeys } from "./master_keys.ts";

/** How to make a {@linkcode SimulatedDevice}. */
export interface DeviceOptions<Input extends ByteArray = Uint8Array> {
  /** 32 bytes, by default random. Devices with the same one share tokens and exported stores. */
  readonly masterKey?: Input;
  /** The model of time: an on-chip accelerator, a coprocessor card (the default), or your own. */
  readonly profile?: "accelerator" | "coprocessor" | DeviceProfile;
  /** True blocks the thread for the modelled time. A function is called with it instead. */
  readonly sleep?: boolean | ((ms: number) => void);
}

/** What a device's provider may use of it, and its users may not. */
interface ProviderAccess {
  readonly link: Link;
  open(key: Key): SecretKeySpec;
}

const providerAccess = /* @__PURE__ */ new WeakMap<SimulatedDevice, ProviderAccess>();

/** Sends the device a request with this much data. It throws if the device does not serve it. */
export function submit(device: SimulatedDevice, bytes: number): void {
  providerAccess.get(device)!.link.submit(bytes);
}

/** Lends `action` the clear form of any kind of key. Only a token or a label needs the device. */
export function withClearKey<T>(device: SimulatedDevice, key: Key, action: (clear: Key) => T): T {
  if (isDeviceKey(key)) submit(device, 0);
  const clear = providerAccess.get(device)!.open(key);
  try {
    return action(clear);
  } finally {
    clear.destroy();
  }
}

function tokenKey(token: Uint8Array): DeviceKey {
  return new DeviceKey(algorithmOf(token), "ICSFToken", token);
}

/**
 * A cryptographic coprocessor in software, to develop key handling and rehearse outages on. It
 * gives **no hardware protection**, and its tokens are not IBM's.
 *
 * Each method that handles keys is one operation, and throws a `DeviceException` if the device is
 * offline, has a fault, or refuses a token or a label.
 *
 * @example
 * ```ts
 * import { assertEquals, assertThrows } from "@std/assert";
 * import { DeviceException, SimulatedDevice } from "@merlon/device";
 *
 * const device = new SimulatedDevice();
 * const label = device.storeKey("PAYMENTS.KEY", device.generateKey("AES"));
 * assertEquals(label.getFormat(), "CKDSLabel");
 *
 * device.setOnline(false);
 * assertEquals(assertThrows(() => device.getKey("PAYMENTS.KEY"), DeviceException).returnCode, 12);
 * ```
 */
export class SimulatedDevice {
  readonly #link: Link;
  readonly #masterKeys: MasterKeys;
  #store: Store = new Map();

  /** Makes a device that is online and has an empty key store. */
  constructor(options: DeviceOptions<ByteArray> = {}) {
    checkOptions(options, ["masterKey", "profile", "sleep"], "SimulatedDevice");
    this.#link = new Link(options.profile ?? "coprocessor", options.sleep ?? false);
    this.#masterKeys = new MasterKeys(options.masterKey);
    providerAccess.set(this, { link: this.#link, open: (key) => this.#open(key) });
  }

  /** Makes an AES, DES or DESede key inside the device: by default of 256, 56 or 168 bits. */
  generateKey(algorithm: string, bits?: number): DeviceKey {
    const generator = softwareGenerator(algorithmNamed(algorithm), bits);
    this.#link.submit(0);
    return tokenKey(writeToken(this.#masterKeys, generator.engineGenerateKey() as SecretKeySpec));
  }

  /** Makes a token for an AES, DES or DESede key of any kind. */
  importKey(key: Key): DeviceKey {
    checkKey(key);
    this.#link.submit(0);
    return tokenKey(writeToken(this.#masterKeys, this.#open(key)));
  }

  /**
   * A token under the current master key, for a token or its encoding under that key or the one
   * before it. This is also the way to read a token that was saved.
   */
  rewrapToken(token: Key | ByteArray): DeviceKey {
    if (!isByteArray(token) && checkKey(token).getFormat() !== "ICSFToken") {
      throw new InvalidKeyException(
        `Cannot rewrap a key in the format ${token.getFormat()}: pass an ICSFToken`,
      );
    }
    this.#link.submit(0);
    const encoded = isByteArray(token) ? checkBytes(token, "the token") : token.getEncoded();
    return tokenKey(renewToken(this.#masterKeys, encoded));
  }

  /** Stores a key of any kind. It never replaces another key under the same label. */
  storeKey(label: string, key: Key): DeviceKey {
    checkLabel(label);
    checkKey(key);
    this.#link.submit(0);
    const clear = this.#open(key);
    const token = this.#store.get(label);
    const stored = token && readToken(this.#masterKeys, token);
    try {
      if (stored && !stored.equals(clear)) {
        throw deviceError(
          "labelTaken",
          `Cannot store another key as "${label}": choose a new label, or call deleteKey first`,
        );
      }
      this.#store.set(label, writeToken(this.#masterKeys, clear));
    } finally {
      stored?.destroy();
      clear.destroy();
    }
    return this.#labelKey(label);
  }

  /** The key that is stored under `label`. */
  getKey(label: string): DeviceKey {
    checkLabel(label);
    this.#link.submit(0);
    return this.#labelKey(label);
  }

  /** Removes a stored key, and returns whether there was one. Initialised ciphers keep working. */
  deleteKey(label: string): boolean {
    checkLabel(label);
    this.#link.submit(0);
    return this.#store.delete(label);
  }

  /** The labels in the store, oldest first. */
  getLabels(): string[] {
    this.#link.submit(0);
    return [...this.#store.keys()];
  }

  /**
   * Changes the master key, by default to a random one, and re-wraps the stored keys. Earlier
   * tokens work again after {@linkcode rewrapToken}, which takes them until the next change.
   */
  changeMasterKey(masterKey?: ByteArray): void {
    this.#link.submit(0);
    this.#masterKeys.change(masterKey);
    this.#store = renewStore(this.#masterKeys, this.#store);
  }

  /** The whole key store, encrypted and authenticated under the master key. */
  exportStore(): Bytes {
    this.#link.submit(0);
    return writeStore(this.#masterKeys, this.#store);
  }

  /**
   * Replaces the key store with one that was exported under the master key or the one before it.
   * A damaged one changes nothing.
   */
  loadStore(exported: ByteArray): void {
    const bytes = checkBytes(exported, "the exported store");
    this.#link.submit(0);
    this.#store = readStore(this.#masterKeys, bytes);
  }

  /** Starts or ends an outage. */
  setOnline(online: boolean): void {
    if (typeof online !== "boolean") {
      throw new IllegalArgumentException("Cannot tell whether to go online: pass true or false");
    }
    this.#link.online = online;
  }

  /** Whether the device serves requests. */
  isOnline(): boolean {
    return this.#link.online;
  }

  /** Makes a share of the coming operations fail. A rate of 0 ends that. */
  setFaults(faults: DeviceFaults): void {
    this.#link.setFaults(faults);
  }

  /** The counters and the modelled time. */
  stats(): DeviceStats {
    return this.#link.stats;
  }

  /** Wipes the master keys and empties the store, for good. */
  destroy(): void {
    this.#masterKeys.destroy();
    this.#store.clear();
  }

  #stored(label: string): Uint8Array {
    const token = this.#store.get(label);
    if (token) return token;
    throw deviceError("unknownLabel", `No key "${label}" in the store: getLabels lists the keys`);
  }

  #labelKey(label: string): DeviceKey {
    return new DeviceKey(algorithmOf(this.#stored(label)), "CKDSLabel", utf8(label));
  }

  #open(key: Key): SecretKeySpec {
    if (!isDeviceKey(key)) return clearCopy(key);
    const encoded = key.getEncoded();
    const isLabel = key.getFormat() === "CKDSLabel";
    const token = isLabel ? this.#stored(checkLabel(new TextDecoder().decode(encoded))) : encoded;
    return readToken(this.#masterKeys, token);
  }
}
