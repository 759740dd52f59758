import {
  type Backend,
  BadPaddingException,
  type Bytes,
  DataLengthException,
  type Digest,
  type Grade,
  IllegalBlockSizeException,
  InvalidAlgorithmParameterException,
  InvalidKeyException,
  NoSuchAlgorithmException,
  NoSuchPaddingException,
  type RandomSource,
} from "@merlon/core";
import { copyOf, describeType, listChoices, MessageBuffer } from "@merlon/core/internal";
import { type AlgorithmParameters, CipherSpi, type Key } from "@merlon/jce";
import { encrypts, parametersOf } from "@merlon/jce/internal";
import { MGF1ParameterSpec, OAEPParameterSpec, PSpecified } from "@merlon/parameters";
import { oaepSettings } from "@merlon/parameters/internal";
import { finishInto } from "./finish_into.ts";
import { noPadding, oaepPadding, type Padding, pkcs1Padding } from "./paddings.ts";

/** RSA or ElGamal under one key, in one direction, without padding. */
export interface Trapdoor {
  /** The size of the modulus in bits. */
  readonly bits: number;
  /** Whether a ciphertext is more than one number, so that a short one may have been cut. */
  readonly needsWholeCiphertext?: boolean;
  /** The length of the modulus, and so of a padded block, in bytes. */
  readonly blockSize: number;
  /** The length of a ciphertext in bytes. */
  readonly ciphertextSize: number;
  /** Whether the key is private. */
  readonly isPrivate: boolean;
  /** Maps a block to a ciphertext or back. Undefined if the input is no number that it takes. */
  apply(input: Uint8Array, random: RandomSource): Bytes | undefined;
  /** The back end that `apply` uses. */
  backend(): Backend;
}

/** An algorithm as one provider has it. */
export interface OneBlockRow {
  /** "RSA" or "ElGamal". */
  readonly name: string;
  /** Whose defaults and rules apply. */
  readonly provider: "SunJCE" | "BC";
  /** The padding when the transformation names none. */
  readonly padding: string;
  /** The modes, in upper case. None changes the result, but "1" and "2" limit who may encrypt. */
  readonly modes: readonly string[];
  /** Makes the digest with this name, if there is one. */
  createDigest(name: string): Digest | undefined;
  /** Checks a key and binds it. */
  open(key: Key, forEncryption: boolean): Trapdoor;
}

/**
 * The digests that each provider takes in a padding's name. The spelling matters: SunJCE passes
 * "OAEPWithSHA256AndMGF1Padding" on to BC, which masks with SHA-256 where SunJCE would use SHA-1.
 */
const NAMED_DIGESTS = {
  SunJCE: /^(MD5|SHA1|SHA-(1|224|256|384|512|512\/224|512\/256))$/,
  BC: /^(MD5|SHA-?1|SHA(-|3-)?(224|256|384|512))$/,
};

type PaddingChoice = "none" | "pkcs1" | OAEPParameterSpec;

interface Started {
  readonly trapdoor: Trapdoor;
  readonly padding: Padding;
  readonly forEncryption: boolean;
  readonly random: RandomSource;
}

/** A cipher whose whole message is one padded block. */
export class OneBlockCipher extends CipherSpi {
  readonly #row: OneBlockRow;
  readonly #isBc: boolean;
  readonly #buffer = new MessageBuffer();
  /** The padding that the name asks for, and the one in use, which parameters can change. */
  #named: PaddingChoice = "none";
  #inUse: PaddingChoice = "none";
  #mode = "";
  #started: Started | undefined;
  /** Counts all input, also what was too much to keep. */
  #length = 0;

  /** Makes the cipher of `row`. */
  constructor(row: OneBlockRow) {
    super();
    this.#row = row;
    this.#isBc = row.provider === "BC";
    this.engineSetPadding(row.padding);
  }

  /** See {@linkcode CipherSpi.engineSetMode}. */
  override engineSetMode(mode: string): void {
    const { modes } = this.#row;
    this.#mode = mode.toUpperCase();
    if (modes.includes(this.#mode)) return;
    throw new NoSuchAlgorithmException(`it takes the mode ${listChoices(modes)}`);
  }

  /** See {@linkcode CipherSpi.engineSetPadding}. */
  override engineSetPadding(padding: string): void {
    const name = padding.toUpperCase();
    const digest = name === "OAEPPADDING"
      ? "SHA-1"
      : /^OAEPWITH(.+)ANDMGF1PADDING$/.exec(name)?.[1];
    if (name === "NOPADDING") this.#named = "none";
    else if (name === "PKCS1PADDING") this.#named = "pkcs1";
    else if (digest && NAMED_DIGESTS[this.#row.provider].test(digest)) {
      const standard = digest.replace(/^SHA(?=\d+$)/, "SHA-");
      const mask = new MGF1ParameterSpec(this.#isBc ? standard : "SHA-1");
      this.#named = new OAEPParameterSpec(standard, "MGF1", mask, PSpecified.DEFAULT);
    } else {
      throw new NoSuchPaddingException(
        "it takes OAEPWithSHA-256AndMGF1Padding and its kin, PKCS1Padding or NoPadding",
      );
    }
    this.#inUse = this.#named;
  }

  /** See {@linkcode CipherSpi.engineInit}. */
  engineInit(opmode: number, key: Key, parameters: object | null, random: RandomSource): void {
    this.engineDestroy();
    const forEncryption = encrypts(opmode);
    const trapdoor = this.#row.open(key, forEncryption);
    const choice = this.#choose(parameters);
    const signs = trapdoor.isPrivate === forEncryption;
    if (forEncryption && this.#mode === (signs ? "2" : "1")) {
      throw new InvalidKeyException(
        `Cannot encrypt with that key in mode ${this.#mode}: pass the ${
          signs ? "public" : "private"
        } key`,
      );
    }
    let padding: Padding;
    if (choice === "none") padding = noPadding(this.#isBc);
    else if (choice === "pkcs1") padding = pkcs1Padding(signs ? 1 : 2);
    else padding = this.#oaep(choice, signs);
    if (padding.overhead > trapdoor.blockSize) {
      throw new InvalidKeyException(
        `Cannot use a ${trapdoor.blockSize}-byte modulus with a padding that takes ${padding.overhead} bytes: use a longer key or a shorter digest`,
      );
    }
    this.#inUse = choice;
    this.#started = { trapdoor, padding, forEncryption, random };
  }

  /** SunJCE has no blocks. BC gives the most input that always fits. */
  override engineGetBlockSize(): number {
    return this.#isBc && this.#started ? this.#capacity(this.#started.forEncryption, 1) : 0;
  }

  /** See {@linkcode CipherSpi.engineGetOutputSize}. */
  engineGetOutputSize(): number {
    const { forEncryption, trapdoor } = this.#started!;
    return this.#isBc ? this.#capacity(!forEncryption) : trapdoor.blockSize;
  }

  /** The size of the modulus. */
  override engineGetKeySize(key: Key): number {
    return this.#row.open(key, key.getFormat() !== "PKCS#8").bits;
  }

  /** See {@linkcode CipherSpi.engineGetParameters}. */
  override engineGetParameters(): AlgorithmParameters | null {
    return typeof this.#inUse === "string" ? null : parametersOf("OAEP", this.#inUse);
  }

  /** The padding stands in for a mode, so that the policy on `Security` sees its grade. */
  override engineGetMode(): { name: string; grade: Grade } {
    if (this.#named === "none") return { name: "NoPadding", grade: "broken" };
    if (this.#named === "pkcs1") return { name: "PKCS1Padding", grade: "legacy" };
    return { name: "OAEPPadding", grade: "recommended" };
  }

  /** See {@linkcode CipherSpi.engineGetBackend}. */
  override engineGetBackend(): Backend {
    return this.#started!.trapdoor.backend();
  }

  /** Keeps the input for `engineDoFinal`, which is also what refuses too much of it. */
  engineUpdate(input: Uint8Array): null {
    this.#length += input.length;
    if (this.#length <= this.#capacity(this.#started!.forEncryption)) this.#buffer.append(input);
    return null;
  }

  /** See {@linkcode CipherSpi.engineUpdateInto}. */
  override engineUpdateInto(input: Uint8Array): number {
    this.engineUpdate(input);
    return 0;
  }

  /** See {@linkcode CipherSpi.engineDoFinal}. */
  engineDoFinal(input: Uint8Array): Bytes {
    this.engineUpdate(input);
    const started = this.#started!;
    const { forEncryption, trapdoor } = started;
    const capacity = this.#capacity(forEncryption);
    const { name } = this.#row;
    const block = new Uint8Array(forEncryption ? trapdoor.blockSize : trapdoor.ciphertextSize);
    try {
      if (this.#length > capacity) {
        throw new IllegalBlockSizeException(
          forEncryption
            ? `Cannot encrypt ${this.#length} bytes with ${name}: the maximum for this key and padding is ${capacity}. Encrypt the data with AES, and wrap the AES key`
            : `Cannot decrypt ${this.#length} bytes with ${name}: the maximum for this key is ${capacity}`,
        );
      }
      // Both kinds of input are aligned to the right: a short ciphertext has lost leading zeros.
      block.set(this.#buffer.bytes, block.length - this.#length);
      return forEncryption ? this.#encrypt(started, block) : this.#decrypt(started, block);
    } finally {
      block.fill(0);
      this.#reset();
    }
  }

  /** BC needs room for the result only, which can be less than `engineGetOutputSize` says. */
  override engineDoFinalInto(input: Uint8Array, output: Uint8Array, offset: number): number {
    if (!this.#isBc) return super.engineDoFinalInto(input, output, offset);
    const finish = () => this.engineDoFinal(input);
    return finishInto(output, offset, this.#buffer, finish, (held) => this.engineUpdate(held));
  }

  /** See {@linkcode CipherSpi.engineWrap}. */
  override engineWrap(key: Key): Bytes {
    try {
      return super.engineWrap(key);
    } catch (error) {
      const blamesKey = error instanceof BadPaddingException ||
        (error instanceof IllegalBlockSizeException && !this.#isBc);
      throw blamesKey ? new InvalidKeyException(error.message) : error;
    }
  }

  /** See {@linkcode CipherSpi.engineDestroy}. */
  override engineDestroy(): void {
    this.#reset();
    this.#started = undefined;
  }

  #reset(): void {
    this.#buffer.clear();
    this.#length = 0;
  }

  /** The most bytes of plaintext or of ciphertext. `reserve` is the least overhead to assume. */
  #capacity(ofPlaintext: boolean, reserve = 0): number {
    const { trapdoor, padding } = this.#started!;
    return ofPlaintext
      ? trapdoor.blockSize - Math.max(padding.overhead, reserve)
      : trapdoor.ciphertextSize;
  }

  /** In BC, OAEP parameters replace any padding, and stay until others replace them. */
  #choose(parameters: object | null): PaddingChoice {
    if (parameters === null) return this.#isBc ? this.#inUse : this.#named;
    const takesOaep = this.#isBc || typeof this.#named !== "string";
    if (takesOaep && parameters instanceof OAEPParameterSpec) return parameters;
    throw new InvalidAlgorithmParameterException(
      `Cannot use ${describeType(parameters)} with this ${this.#row.name} padding: pass ${
        takesOaep ? "an OAEPParameterSpec" : "no parameters"
      }`,
    );
  }

  #oaep(spec: OAEPParameterSpec, signs: boolean): Padding {
    if (signs && !this.#isBc) {
      throw new InvalidKeyException(
        "Cannot use OAEP in that direction: encrypt with the public key and decrypt with the private key",
      );
    }
    const { digest, maskDigest, label } = oaepSettings(spec, InvalidAlgorithmParameterException);
    const [hash, mask] = [digest, maskDigest].map((name) => {
      const created = this.#row.createDigest(name);
      if (created) return created;
      throw new InvalidAlgorithmParameterException(
        `No digest "${name}" for OAEP: use one such as "SHA-256"`,
      );
    });
    return oaepPadding(hash, mask, label);
  }

  #encrypt({ trapdoor, padding, random }: Started, block: Uint8Array): Bytes {
    padding.pad(block, block.length - this.#length, random);
    const ciphertext = trapdoor.apply(block, random);
    if (ciphertext) return ciphertext;
    throw new BadPaddingException(
      `Cannot encrypt a message that is not below the modulus: use a padding, or at most ${
        block.length - 1
      } bytes`,
    );
  }

  #decrypt({ trapdoor, padding, random }: Started, ciphertext: Uint8Array): Bytes {
    // Only a padding can tell a ciphertext that has lost leading zeros from one that was cut.
    const isShort = trapdoor.needsWholeCiphertext && this.#length < ciphertext.length;
    const block = isShort && this.#inUse === "none"
      ? undefined
      : trapdoor.apply(ciphertext, random);
    const start = block ? padding.unpad(block) : -1;
    const message = start < 0 ? undefined : copyOf(block!.subarray(start));
    block?.fill(0);
    if (message) return message;
    if (isShort) {
      throw new DataLengthException(
        `Cannot decrypt ${this.#length} bytes with ${this.#row.name}: a ciphertext under this key has ${ciphertext.length}`,
      );
    }
    throw new BadPaddingException(
      "Cannot decrypt: the key or the padding is wrong, or the data is damaged",
    );
  }
}
