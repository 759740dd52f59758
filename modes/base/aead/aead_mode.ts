import { SchemeKey } from "./scheme_key.ts";
import {
  type AEADBlockCipher,
  type AEADCipher,
  type Backend,
  type BlockCipher,
  type ByteArray,
  type Bytes,
  type CipherParameters,
  IllegalStateException,
  InvalidCipherTextException,
} from "@merlon/core";
import {
  BlockFeeder,
  checkByte,
  checkInteger,
  clearOf,
  concat,
  copyOf,
  inputRange,
  INTERNAL,
  isShared,
  MessageBuffer,
  MessageProcessor,
  notInitialised,
  outputRange,
  range,
  unshared,
} from "@merlon/core/internal";
import { NonceHistory, repeatedNonce, spentNonce } from "./nonce_history.ts";
import type { AeadScheme, Packet, Sealer } from "./scheme.ts";
import { readSettings } from "./settings.ts";

/** The one error of a failed authentication, whatever its cause. */
export function badTag(): InvalidCipherTextException {
  return new InvalidCipherTextException(
    "Authentication failed: the key, nonce or associated data is wrong, or the message was changed",
  );
}

/**
 * Java's call sequence around an {@linkcode AeadScheme}. Decryption buffers the whole message and
 * writes nothing until the tag is verified. Each encryption needs an `init` with a new nonce.
 */
export class AeadMode extends MessageProcessor implements AEADCipher {
  readonly #scheme: AeadScheme;
  readonly #history = new NonceHistory();
  readonly #aad = new MessageBuffer();
  /** The message so far, when nothing can be output before its end. */
  readonly #buffer = new MessageBuffer();
  /** The bytes short of a block, when encryption streams. */
  readonly #feeder: BlockFeeder | undefined;
  #sealer: Sealer | undefined;
  /** How many bytes of the message were passed in so far. */
  #length = 0;
  readonly #key: SchemeKey;
  #settings: Packet | undefined;
  #forEncryption = true;
  #nonceSpent = false;
  #mac: Uint8Array | undefined;

  /** Makes a cipher for `scheme`. */
  constructor(scheme: AeadScheme) {
    super();
    this.#scheme = scheme;
    this.#key = new SchemeKey(scheme);
    this.#feeder = scheme.streaming && new BlockFeeder(scheme.streaming.unit);
  }

  /**
   * Takes `AEADParameters` or a `ParametersWithIV`. For encryption, it refuses any of the last 1,024
   * nonces that this object encrypted with under the same key, unless the mode is GCM-SIV.
   */
  init(forEncryption: boolean, parameters: CipherParameters): void {
    // A refused init must not leave the previous nonce ready for use.
    this.reset();
    this.#settings = this.#mac = undefined;
    const { key, nonce, aad, tagSize } = readSettings(this.#scheme, parameters);
    const keyBytes = this.#key.set(key);
    if (forEncryption && !this.#scheme.allowsRepeatedNonce && !this.#history.add(keyBytes, nonce)) {
      throw repeatedNonce(this.#scheme.name);
    }
    this.#settings = { nonce, aad, tagSize };
    this.#forEncryption = forEncryption;
    this.#nonceSpent = false;
  }

  /** The algorithm name, such as "AES/GCM". */
  getAlgorithmName(): string {
    return this.#scheme.name;
  }

  /** The back end of the latest work. */
  getBackend(): Backend {
    return this.#scheme.getBackend();
  }

  /** Adds one byte of associated data. */
  processAADByte(input: number): void {
    this.processAADBytes(Uint8Array.of(checkByte(input)));
  }

  /** Adds associated data. It must come before any ciphertext has been output. */
  processAADBytes(input: ByteArray, inputOffset?: number, length?: number): void {
    const aad = inputRange(input, inputOffset, length);
    this.#ready();
    if (this.#sealer) {
      throw new IllegalStateException(
        `Cannot add associated data once ${this.#scheme.name} has output ciphertext: add it first`,
      );
    }
    this.#aad.append(aad);
  }

  /** Exactly how many bytes `processBytes` would write for `length` more. */
  getUpdateOutputSize(length: number): number {
    checkInteger(length, "the length");
    return this.#forEncryption ? this.#feeder?.ready(length) ?? 0 : 0;
  }

  /** Exactly how many bytes `processBytes` of `length` more and `doFinal` write together. */
  getOutputSize(length: number): number {
    if (!this.#settings) throw notInitialised(this.#scheme.name);
    const total = this.lag + checkInteger(length, "the length");
    const { tagSize } = this.#settings;
    return this.#forEncryption ? total + tagSize : Math.max(0, total - tagSize);
  }

  /** The MAC of the message that ended last; zeros before that, or after a failure. */
  getMac(): Bytes {
    return this.#mac ? copyOf(this.#mac) : new Uint8Array(this.#settings?.tagSize ?? 0);
  }

  /** Forgets the message so far. If any of its ciphertext was output, the nonce is spent. */
  reset(): void {
    if (this.#sealer) this.#nonceSpent = true;
    this.#sealer?.destroy();
    this.#sealer = undefined;
    if (this.#length > 0) this.#feeder?.clear();
    this.#aad.clear();
    this.#buffer.clear();
    this.#length = 0;
  }

  /** Wipes the key and the message so far, and forgets which nonces were used. */
  destroy(): void {
    this.reset();
    this.#key.destroy();
    this.#history.clear();
    this.#settings = this.#mac = undefined;
  }

  /** What the pool needs to share out a message of `inputLength` bytes, if that is not too long. */
  [INTERNAL](inputLength: number): { scheme: AeadScheme; packet: Packet } {
    this.#checkRoom(inputLength);
    return { scheme: this.#scheme, packet: this.#packet() };
  }

  /** How many bytes are buffered. */
  protected override get lag(): number {
    return this.#buffer.length + (this.#feeder?.length ?? 0);
  }

  /** Encrypts the blocks that are ready, or buffers the input. */
  protected process(input: Uint8Array, output: Uint8Array): void {
    if (output.length === 0 || !isShared(output)) return this.#take(input, output);
    // The tag is computed from the output, so another thread must not be able to change that first.
    const ciphertext = new Uint8Array(output.length);
    this.#take(input, ciphertext);
    output.set(ciphertext);
  }

  /** Ends the message into a new array. */
  protected finish(input: Uint8Array): Bytes {
    this.#checkRoom(input.length);
    const output = new Uint8Array(this.getOutputSize(input.length));
    if (this.#forEncryption) this.#seal(input, output);
    else this.#open(input, output);
    return output;
  }

  /** Ends the message into the caller's buffer, which a bad tag leaves untouched. */
  protected finishInto(input: Uint8Array, output: ByteArray, outputOffset: number): number {
    this.#checkRoom(input.length);
    const target = outputRange(output, outputOffset, this.getOutputSize(input.length));
    if (this.#forEncryption && !isShared(target)) {
      this.#seal(clearOf(input, target, this.lag), target);
    } else {
      const result = this.finish(input);
      target.set(result);
      result.fill(0);
    }
    return target.length;
  }

  #take(input: Uint8Array, output: Uint8Array): void {
    this.#checkRoom(input.length);
    if (this.#forEncryption && this.#feeder) {
      this.#feeder.feed(input, (blocks, at) => {
        this.#sealer ??= this.#scheme.streaming!.start(this.#packet());
        this.#sealer.update(blocks, range(output, at, at + blocks.length));
      });
    } else this.#buffer.append(input);
    this.#length += input.length;
  }

  #ready(): Packet {
    if (!this.#settings) throw notInitialised(this.#scheme.name);
    if (this.#nonceSpent) {
      throw spentNonce(this.#scheme.name);
    }
    return this.#settings;
  }

  #checkRoom(inputLength: number): void {
    const { nonce, tagSize } = this.#ready();
    const length = this.#length + inputLength - (this.#forEncryption ? 0 : tagSize);
    const capacity = this.#scheme.capacity(nonce.length);
    if (length <= capacity) return;
    throw new IllegalStateException(
      `Cannot process ${length} bytes with ${this.#scheme.name} and a ${nonce.length}-byte nonce: the limit is ${capacity}. Split the message`,
    );
  }

  #packet(): Packet {
    const settings = this.#ready();
    const { nonce, aad, tagSize } = settings;
    if (this.#aad.length === 0) return settings;
    return {
      nonce,
      tagSize,
      aad: aad.length === 0 ? this.#aad.bytes : concat([aad, this.#aad.bytes]),
    };
  }

  /** The whole message, given its last part. It is copied only if it came in parts or is shared. */
  #whole(input: Uint8Array): Uint8Array {
    if (this.#buffer.length === 0) return unshared(input);
    this.#buffer.append(input);
    return this.#buffer.bytes;
  }

  #seal(input: Uint8Array, output: Uint8Array): void {
    let rest = input;
    let target = output;
    if (!this.#feeder) rest = this.#whole(input);
    else if (this.#length > 0) {
      target = range(output, this.#feeder.ready(input.length));
      this.#take(input, output);
      rest = this.#feeder.pending;
    }
    const packet = this.#sealer ? undefined : this.#packet();
    this.#nonceSpent = !this.#scheme.allowsRepeatedNonce;
    this.#mac = packet
      ? this.#scheme.seal(packet, rest, target)
      : this.#sealer!.finish(rest, target);
    this.reset();
  }

  #open(input: Uint8Array, output: Uint8Array): void {
    const sealed = this.#whole(input);
    const packet = this.#packet();
    this.#mac = sealed.length < packet.tagSize
      ? undefined
      : this.#scheme.open(packet, sealed, output);
    this.reset();
    if (this.#mac) return;
    output.fill(0);
    throw badTag();
  }
}

/** An {@linkcode AeadMode} over a block cipher. */
export class BlockAeadMode extends AeadMode implements AEADBlockCipher {
  readonly #engine: BlockCipher;

  /** Makes a cipher for `scheme`, which runs on `engine`. */
  constructor(engine: BlockCipher, scheme: AeadScheme) {
    super(scheme);
    this.#engine = engine;
  }

  /** The engine under the mode. */
  getUnderlyingCipher(): BlockCipher {
    return this.#engine;
  }
}
