import {
  IllegalArgumentException,
  IllegalStateException,
  InvalidAlgorithmParameterException,
  NoSuchAlgorithmException,
  NoSuchPaddingException,
  type RandomSource,
} from "@merlon/core";
import { listChoices } from "@merlon/core/internal";
import type { SimulatedDevice } from "@merlon/device";
import { engineService, isDeviceKey } from "@merlon/device/internal";
import { type AlgorithmParameterSpec, InlineIvParameterSpec, type Key } from "@merlon/jce";
import { DeviceCipher } from "./device_cipher.ts";
import { checkFormat, type KeyRules, PADDINGS } from "./rules.ts";

/** One block cipher, as the provider has it. */
export interface BlockRow {
  /** "AES", "DES" or "DESede". */
  readonly name: string;
  /** Its modes and their keys. */
  readonly rules: KeyRules;
  /** Whether a call with a clear key and this much data goes to the device. */
  usesDevice(mode: string, length: number): boolean;
}

/** Refuses empty associated data, as every cipher of IBM's does. */
export function checkAad(input: Uint8Array): void {
  if (input.length > 0) return;
  throw new IllegalArgumentException("Cannot add empty associated data: leave out updateAAD");
}

/** AES, DES or triple DES in a mode that does not authenticate. */
export class DeviceBlockCipher extends DeviceCipher {
  readonly #row: BlockRow;
  /** The mode as it was named, and its entry in the rules. */
  #mode = { name: "", rule: "" };
  #keyIsInside = false;

  constructor(device: SimulatedDevice, row: BlockRow) {
    super(device, engineService("Cipher", row.name).create());
    this.#row = row;
    this.engineSetMode(Object.keys(row.rules)[0]);
  }

  override engineSetMode(mode: string): void {
    const name = mode.toUpperCase();
    const rule = name.replace(/\d+$/, "n");
    const { rules } = this.#row;
    if (!Object.hasOwn(rules, rule)) {
      throw new NoSuchAlgorithmException(
        `${this.#row.name} takes the modes ${listChoices(Object.keys(rules))}`,
      );
    }
    super.engineSetMode(name);
    this.#mode = { name, rule };
  }

  override engineSetPadding(padding: string): void {
    if (!PADDINGS.some((own) => own.toUpperCase() === padding.toUpperCase())) {
      throw new NoSuchPaddingException(`it takes ${listChoices(PADDINGS)}`);
    }
    super.engineSetPadding(padding);
  }

  override engineInit(
    opmode: number,
    key: Key,
    spec: AlgorithmParameterSpec | null,
    random: RandomSource,
  ): void {
    const { name, rules } = this.#row;
    checkFormat(key, rules[this.#mode.rule], `${name}/${this.#mode.name}`);
    if (spec instanceof InlineIvParameterSpec) {
      throw new InvalidAlgorithmParameterException(
        "Cannot use an InlineIvParameterSpec on the device: pass an IvParameterSpec",
      );
    }
    this.withKey(key, (clear) => super.engineInit(opmode, clear, spec, random));
    this.#keyIsInside = isDeviceKey(key);
  }

  override engineUpdateAAD(input: Uint8Array): void {
    checkAad(input);
    throw new IllegalStateException(
      `Cannot add associated data in ${this.#mode.name} mode: use AES/GCM/NoPadding`,
    );
  }

  protected override run<T>(length: number, last: boolean, work: () => T): T {
    const onDevice = this.#keyIsInside || this.#row.usesDevice(this.#mode.name, length);
    return onDevice ? super.run(length, last, work) : work();
  }
}
