import {
  type Backend,
  type BlockCipher,
  type ByteArray,
  type Bytes,
  type CipherParameters,
  DataLengthException,
  type MessageCipher,
  type MultiBlockCipher,
  type StreamCipher,
} from "@merlon/core";
import {
  BlockEngine,
  BlockFeeder,
  checkBytes,
  checkInteger,
  clearOf,
  copyOf,
  type KeyedEngine,
  keyedEngine,
  MessageProcessor,
  notInitialised,
  outputRange,
  range,
} from "@merlon/core/internal";
import { backendOf, BlockMode, KeystreamMode, ModeUser } from "@merlon/mode-base";

/** A block cipher with the extras that ours have and a caller's own may lack. */
type Wrapped =
  & BlockCipher
  & Partial<
    MultiBlockCipher & StreamCipher & { checkpoint(): () => void; checkRoom(length: number): void }
  >;

/**
 * Feeds a block cipher or mode from input of any length. The message must be whole blocks, unless
 * the mode makes a keystream.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { BufferedBlockCipher } from "@merlon/buffered";
 * import { KeyParameter } from "@merlon/core";
 * import { RC6Engine } from "@merlon/rc6";
 *
 * const cipher = new BufferedBlockCipher(new RC6Engine());
 * cipher.init(true, new KeyParameter(new Uint8Array(16)));
 * assertEquals(cipher.processBytes(new Uint8Array(10)).length, 0);
 * assertEquals(cipher.processBytes(new Uint8Array(6)).toHex(), "8fc3a53656b1f778c129df4e9848a41e");
 * ```
 */
export class BufferedBlockCipher extends MessageProcessor implements MessageCipher {
  readonly #cipher: Wrapped;
  /** The cipher under this object's key, although others may use it too. */
  readonly #own: KeyedEngine | ModeUser;
  /** One for each direction, made when first needed. */
  readonly #feeders: BlockFeeder[] = [];
  #feeder: BlockFeeder | undefined;
  #forEncryption = true;

  /** Wraps an engine or a mode. */
  constructor(cipher: BlockCipher) {
    super();
    this.#cipher = cipher;
    this.#own = cipher instanceof BlockMode || cipher instanceof KeystreamMode
      ? new ModeUser(cipher)
      : keyedEngine(cipher, "a buffered cipher");
  }

  /** Sets the direction, the key and the IV, and forgets any buffered input. */
  init(forEncryption: boolean, parameters: CipherParameters): void {
    this.#own.init(forEncryption, parameters);
    this.#forEncryption = forEncryption;
    if (this.lag > 0) this.#feeder?.clear();
    this.#feeder = this.#feeders[forEncryption ? 0 : 1] ??= new BlockFeeder(
      this.unit,
      this.holdBack,
    );
  }

  /** The name of the wrapped cipher. */
  getAlgorithmName(): string {
    return this.#cipher.getAlgorithmName();
  }

  /** The name of the wrapped cipher. */
  override toString(): string {
    return `Buffered(${this.getAlgorithmName()})`;
  }

  /** The block size of the wrapped cipher, in bytes. */
  getBlockSize(): number {
    return this.#cipher.getBlockSize();
  }

  /** The wrapped cipher. */
  getUnderlyingCipher(): BlockCipher {
    return this.#cipher;
  }

  /** The engine's back end. */
  getBackend(): Backend {
    return backendOf(this.current);
  }

  /** Exactly how many bytes `processBytes` would write for `length` more. */
  getUpdateOutputSize(length: number): number {
    return this.#started().ready(checkInteger(length, "the length"));
  }

  /** At most how many bytes `processBytes` of `length` more and `doFinal` write together. */
  getOutputSize(length: number): number {
    return this.lag + checkInteger(length, "the length");
  }

  /** Forgets any buffered input and returns to the IV. */
  reset(): void {
    this.#feeder?.clear();
    this.current.reset();
  }

  /** Wipes the key and any buffered input. */
  destroy(): void {
    this.#feeder?.clear();
    this.#feeder = undefined;
    this.#own.destroy();
  }

  /** The wrapped cipher, under this object's key and at its place in the message. */
  protected get current(): BlockCipher {
    return this.#own.current();
  }

  /** The direction of the latest `init`. */
  protected get forEncryption(): boolean {
    return this.#forEncryption;
  }

  /** Output comes in multiples of this many bytes until the message ends. */
  protected get unit(): number {
    return this.getBlockSize();
  }

  /** How many bytes stay buffered for {@linkcode processLast}, at the least. */
  protected get holdBack(): number {
    return 0;
  }

  /** Whether the output can turn out shorter than `getOutputSize`. */
  protected get shrinks(): boolean {
    return false;
  }

  /** How many bytes are buffered. */
  protected override get lag(): number {
    return this.#feeder?.length ?? 0;
  }

  /** Says what is wrong with a message that ends with `length` more bytes, if anything is. */
  protected lengthProblem(length: number): string | undefined {
    const extra = length % this.unit;
    if (extra === 0 || this.#cipher.returnByte) return undefined;
    return `the last block has ${extra} of ${this.unit} bytes. Pass whole blocks, or use a padding`;
  }

  /** The room that ending the message with `input` needs. An exact answer saves a copy. */
  protected finalSize(input: Uint8Array): number {
    return this.getOutputSize(input.length);
  }

  /** A subclass's quicker way for a message that comes in one piece, if it has one. It resets. */
  protected processWhole(_input: Uint8Array): Bytes | undefined {
    return undefined;
  }

  /** Processes the bytes left in the buffer at the end of a message, and returns the size written. */
  protected processLast(pending: Uint8Array, output: Uint8Array): number {
    this.run(pending, output, 0);
    return pending.length;
  }

  /** Passes bytes to the wrapped cipher: whole blocks, unless it makes a keystream. */
  protected run(input: Uint8Array, output: Uint8Array, at: number): void {
    if (input.length === 0) return;
    const cipher: Wrapped = this.current;
    const size = cipher.getBlockSize();
    if (cipher.processBytes) cipher.processBytes(input, 0, input.length, output, at);
    else if (cipher.processBlocks) cipher.processBlocks(input, 0, input.length / size, output, at);
    else for (let i = 0; i < input.length; i += size) cipher.processBlock(input, i, output, at + i);
  }

  /** Processes the blocks that are ready. */
  protected process(input: Uint8Array, output: Uint8Array): void {
    const feeder = this.#started();
    // The blocks may go in two runs, and a refusal of the second would lose the first.
    (this.current as Wrapped).checkRoom?.(feeder.ready(input.length));
    feeder.feed(input, (blocks, at) => this.run(blocks, output, at));
  }

  /** Ends the message into a new array. */
  protected finish(input: Uint8Array): Bytes {
    this.#checkLength(input);
    const whole = this.lag === 0 && this.processWhole(input);
    if (whole) return whole;
    const output = new Uint8Array(this.finalSize(input));
    const written = this.#finish(input, output);
    if (written === output.length) return output;
    const exact = output.slice(0, written);
    output.fill(0);
    return exact;
  }

  /** Ends the message into the caller's buffer. */
  protected finishInto(input: Uint8Array, output: ByteArray, outputOffset: number): number {
    this.#checkLength(input);
    const size = this.getOutputSize(input.length);
    const room = checkBytes(output, "the output buffer").length - outputOffset;
    const undo = this.shrinks && room < size ? this.#checkpoint() : undefined;
    if (!undo) {
      const target = outputRange(output, outputOffset, size);
      return this.#finish(clearOf(input, target, this.lag), target);
    }
    // Only decrypting tells whether the plaintext fits, so try it and undo it if it does not.
    const plaintext = this.finish(input);
    try {
      outputRange(output, outputOffset, plaintext.length).set(plaintext);
      return plaintext.length;
    } catch (error) {
      undo();
      throw error;
    } finally {
      plaintext.fill(0);
    }
  }

  #started(): BlockFeeder {
    if (!this.#feeder) throw notInitialised(this.getAlgorithmName());
    return this.#feeder;
  }

  #checkLength(input: Uint8Array): void {
    const problem = this.lengthProblem(this.#started().length + input.length);
    if (problem === undefined) return;
    this.reset();
    throw new DataLengthException(
      `Cannot ${
        this.#forEncryption ? "encrypt" : "decrypt"
      } with ${this.getAlgorithmName()}: ${problem}`,
    );
  }

  #finish(input: Uint8Array, output: Uint8Array): number {
    const feeder = this.#started();
    const ready = feeder.ready(input.length);
    try {
      this.process(input, output);
      return feeder.length === 0 && ready === output.length
        ? ready
        : ready + this.processLast(feeder.pending, range(output, ready));
    } finally {
      this.reset();
    }
  }

  /** A way back to the present state, unless the wrapped cipher is a caller's own. */
  #checkpoint(): (() => void) | undefined {
    const stateless = this.#cipher instanceof BlockEngine;
    const undoMode = stateless ? undefined : (this.current as Wrapped).checkpoint?.();
    if (!undoMode && !stateless) return undefined;
    const pending = copyOf(this.#started().pending);
    return () => {
      undoMode?.();
      this.process(pending, pending);
    };
  }
}
