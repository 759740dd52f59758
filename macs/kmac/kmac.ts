import type { Backend, ByteArray, Bytes, CipherParameters, LightweightMac } from "@merlon/core";
import {
  checkAbsent,
  checkBytes,
  CopyableAccumulator,
  isByteArray,
  keyOf,
  notInitialised,
  utf8,
} from "@merlon/core/internal";
import type { Xof } from "@merlon/keccak";
import {
  absorbPadded,
  checkVariant,
  optionalBytes,
  permuter,
  readSavedSponge,
  rightEncode,
  type SavedSponge,
  type Sponge,
  startCshake,
  Suffix,
  xofRange,
} from "@merlon/keccak/internal";

const STRENGTHS = [128, 256];

/** A state is the key's length in a byte, the key, cSHAKE's state, and ten bytes that follow from that. */
function readSavedKmac(encoded: Uint8Array): SavedSponge & { key: Uint8Array } {
  const keyEnd = 1 + encoded[0];
  const saved = readSavedSponge(encoded.subarray(keyEnd, -10), "KMAC", Suffix.CSHAKE, STRENGTHS);
  return { ...saved, key: encoded.subarray(1, keyEnd) };
}

/**
 * KMAC and KMACXOF (NIST SP 800-185, 4). Grade: **recommended**.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { KeyParameter } from "@merlon/core";
 * import { KMAC } from "@merlon/kmac";
 *
 * const mac = new KMAC(128, new TextEncoder().encode("My Tagged Application"));
 * mac.init(new KeyParameter(Uint8Array.from({ length: 32 }, (_, i) => 0x40 + i)));
 * mac.update(Uint8Array.of(0, 1, 2, 3));
 * assertEquals(
 *   mac.doFinal().toHex(),
 *   "3b1fba963cd8b0b59e8c1a6d71888b7143651af8ba0a7070c0979e2811324aa5",
 * );
 * ```
 */
export class KMAC extends CopyableAccumulator implements LightweightMac, Xof {
  readonly #bits: number;
  /** The sponge after the customisation string. */
  #unkeyed: Sponge;
  /** The sponge after the key, which spares each message a permutation. */
  readonly #keyed: Sponge;
  readonly #sponge: Sponge;
  #initialised = false;

  /**
   * Takes the strength in bits, 128 or 256, and a `customisation` that sets uses of one key apart;
   * or a KMAC to copy; or a state that Bouncy Castle encoded.
   */
  constructor(from: number | KMAC | ByteArray, customisation?: ByteArray | null) {
    super();
    if (typeof from === "object") checkAbsent(customisation, "a string", "a copy");
    const saved = isByteArray(from) ? readSavedKmac(checkBytes(from, "the state")) : undefined;
    const source = from instanceof KMAC ? from : undefined;
    this.#bits = source ? source.#bits : saved?.bits ?? checkVariant(from, STRENGTHS, "KMAC");
    this.#unkeyed = source ? source.#unkeyed : saved?.start ??
      startCshake(
        this.#bits,
        utf8("KMAC"),
        optionalBytes(customisation, "the customisation string"),
      );
    this.#keyed = this.#unkeyed.clone();
    this.#sponge = saved?.sponge ?? this.#unkeyed.clone();
    if (source) this.reset(source);
    if (saved) this.#setKey(saved.key);
  }

  /** Takes a `KeyParameter` of any length. */
  init(parameters: CipherParameters): void {
    this.#setKey(keyOf(parameters, this.getAlgorithmName()));
    this.clear();
  }

  /** "KMAC128" or "KMAC256". */
  getAlgorithmName(): string {
    return `KMAC${this.#bits}`;
  }

  /** The default length of the MAC in bytes: 32 or 64. */
  getMacSize(): number {
    return this.resultSize;
  }

  /** The same as {@linkcode getMacSize}. */
  getDigestSize(): number {
    return this.resultSize;
  }

  /** The rate of the sponge in bytes. */
  getByteLength(): number {
    return this.#sponge.rate;
  }

  /** The back end in use. */
  getBackend(): Backend {
    return permuter().backend;
  }

  /** Returns the MAC, of the default length, and resets. */
  override doFinal(): Bytes;
  /**
   * Writes a MAC of `length` bytes, by default `getMacSize()`, resets, and returns the length.
   * After {@linkcode doOutput} it writes the next bytes of that stream instead.
   */
  override doFinal(output: ByteArray, outputOffset?: number, length?: number): number;
  override doFinal(
    output?: ByteArray,
    outputOffset?: number,
    length: number = this.resultSize,
  ): Bytes | number {
    if (output === undefined) return this.finish();
    return this.#end(xofRange(output, outputOffset, length)).length;
  }

  /**
   * Writes the next `length` bytes of KMACXOF, by default to the end of `output`, and returns their
   * count. The message is closed until `doFinal` or `reset`.
   */
  doOutput(output: ByteArray, outputOffset?: number, length?: number): number {
    const target = xofRange(output, outputOffset, length);
    return this.#closed(0).squeeze(target).length;
  }

  /** An independent MAC with the same key, in the same state. */
  clone(): KMAC {
    return new KMAC(this);
  }

  /** Wipes the key and the message so far. */
  destroy(): void {
    this.#initialised = false;
    this.#keyed.clear();
    this.#sponge.clear();
  }

  /** The default length of the MAC in bytes. */
  protected get resultSize(): number {
    return this.#bits / 4;
  }

  /** Forgets the message so far, and keeps the key. */
  protected clear(): void {
    this.#sponge.restore(this.#keyed);
  }

  /** Takes on the state of `source`. */
  protected restore(source: this): void {
    this.#unkeyed = source.#unkeyed;
    this.#keyed.restore(source.#keyed);
    this.#sponge.restore(source.#sponge);
    this.#initialised = source.#initialised;
  }

  /** Takes in the next part of the message. */
  protected absorb(input: Uint8Array): void {
    if (!this.#initialised) throw notInitialised(this.getAlgorithmName());
    this.#sponge.absorb(input);
  }

  /** Returns the MAC and resets. */
  protected finish(): Bytes {
    return this.#end(new Uint8Array(this.resultSize));
  }

  #setKey(key: Uint8Array): void {
    absorbPadded(this.#keyed.restore(this.#unkeyed), key);
    this.#initialised = true;
  }

  #end<Output extends Uint8Array>(output: Output): Output {
    this.#closed(output.length).squeeze(output);
    this.clear();
    return output;
  }

  /** The sponge, once the message is closed with the length of the output; 0 for KMACXOF. */
  #closed(length: number): Sponge {
    if (!this.#sponge.squeezing) this.absorb(rightEncode(8 * length));
    return this.#sponge;
  }
}
