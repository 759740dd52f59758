// The way to the device: whether a request gets through, and what it costs.

import { IllegalArgumentException, UnsupportedOperationException } from "@merlon/core";
import { checkInteger, checkOptions, describeType, listChoices } from "@merlon/core/internal";
import { deviceError } from "./errors.ts";

/** A model of the time that an operation takes: a fixed delay, and then its bytes. */
export interface DeviceProfile {
  /** The delay of each operation, in milliseconds. */
  readonly latencyMs: number;
  /** The throughput. */
  readonly bytesPerSecond: number;
}

/** Which operations fail. The same seed fails the same ones. */
export interface DeviceFaults {
  /** The chance that an operation fails, from 0 to 1. */
  readonly rate: number;
  /** A whole number below 2³². The default is 0. */
  readonly seed?: number;
}

/** What a device has done since it was made. */
export interface DeviceStats {
  /** The requests that got through, key management included. */
  readonly operations: number;
  /** The bytes of data in them. */
  readonly bytes: number;
  /** The requests that an outage or an injected fault stopped. */
  readonly faults: number;
  /** The time that the operations take by the profile, in milliseconds. */
  readonly modelledMs: number;
}

/** Orders of magnitude, not measurements of any product. */
const PROFILES: Record<string, DeviceProfile> = {
  accelerator: { latencyMs: 0.001, bytesPerSecond: 4e9 },
  coprocessor: { latencyMs: 0.25, bytesPerSecond: 1e8 },
};

function checkNumber(value: unknown, what: string, min: number, max: number): number {
  if (typeof value === "number" && value >= min && value <= max) return value;
  const received = typeof value === "number" ? value : describeType(value);
  const allowed = max < Infinity ? `from ${min} to ${max}` : `of ${min} or more`;
  throw new IllegalArgumentException(`Cannot use ${received} as ${what}: pass a number ${allowed}`);
}

function readProfile(profile: string | DeviceProfile): DeviceProfile {
  if (typeof profile === "string") {
    if (Object.hasOwn(PROFILES, profile)) return PROFILES[profile];
    throw new IllegalArgumentException(
      `No profile "${profile}": use ${listChoices(Object.keys(PROFILES))}`,
    );
  }
  checkOptions(profile, ["latencyMs", "bytesPerSecond"], "a profile");
  return {
    latencyMs: checkNumber(profile.latencyMs, "latencyMs", 0, 3_600_000),
    bytesPerSecond: checkNumber(profile.bytesPerSecond, "bytesPerSecond", 1, Infinity),
  };
}

function readSleep(sleep: boolean | ((ms: number) => void)): ((ms: number) => void) | undefined {
  if (sleep === false) return undefined;
  if (typeof sleep === "function") return sleep;
  if (sleep !== true) {
    throw new IllegalArgumentException(
      `Cannot use ${describeType(sleep)} as sleep: pass true, false or a function`,
    );
  }
  try {
    const cell = new Int32Array(new SharedArrayBuffer(4));
    Atomics.wait(cell, 0, 0, 0);
    return (ms) => Atomics.wait(cell, 0, 0, ms);
  } catch (cause) {
    throw new UnsupportedOperationException(
      "Cannot sleep on a thread that may not block: pass a function as sleep, or read stats().modelledMs",
      { cause },
    );
  }
}

/** Lets requests through, or fails them, and keeps count. */
export class Link {
  /** Whether requests get through. */
  online = true;
  readonly #profile: DeviceProfile;
  readonly #sleep: ((ms: number) => void) | undefined;
  readonly #stats = { operations: 0, bytes: 0, faults: 0, modelledMs: 0 };
  #faultRate = 0;
  #faultState = 0;

  /** Checks the options of the same names. */
  constructor(profile: string | DeviceProfile, sleep: boolean | ((ms: number) => void)) {
    this.#profile = readProfile(profile);
    this.#sleep = readSleep(sleep);
  }

  /** A copy of the counters. */
  get stats(): DeviceStats {
    return { ...this.#stats };
  }

  /** Starts a new sequence of faults. */
  setFaults(faults: DeviceFaults): void {
    checkOptions(faults, ["rate", "seed"], "setFaults");
    const rate = checkNumber(faults.rate, "the fault rate", 0, 1);
    this.#faultState = checkInteger(faults.seed ?? 0, "the seed", 0, 2 ** 32 - 1);
    this.#faultRate = rate;
  }

  /** Accounts for a request with this much data, or throws before any of its work is done. */
  submit(bytes: number): void {
    const stats = this.#stats;
    if (!this.online || this.#draw() < this.#faultRate) {
      stats.faults++;
      throw this.online
        ? deviceError("fault", "The device had a fault: repeat the call")
        : deviceError("offline", "The device is offline: repeat the call once it is back");
    }
    const ms = this.#profile.latencyMs + 1000 * bytes / this.#profile.bytesPerSecond;
    stats.operations++;
    stats.bytes += bytes;
    stats.modelledMs += ms;
    this.#sleep?.(ms);
  }

  /** A number from 0 up to 1: a Weyl sequence through MurmurHash3's finaliser. */
  #draw(): number {
    let word = this.#faultState = (this.#faultState + 0x9e3779b9) | 0;
    word = Math.imul(word ^ (word >>> 16), 0x85ebca6b);
    word = Math.imul(word ^ (word >>> 13), 0xc2b2ae35);
    return ((word ^ (word >>> 16)) >>> 0) / 2 ** 32;
  }
}
