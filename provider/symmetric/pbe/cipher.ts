import { PaddedBufferedBlockCipher } from "@merlon/buffered";
import { CBCBlockCipher } from "@merlon/cbc";
import {
  type BlockCipher,
  NoSuchPaddingException,
  type RandomSource,
  type StreamCipher,
} from "@merlon/core";
import { listChoices, systemRandom } from "@merlon/core/internal";
import {
  type AlgorithmParameters,
  type AlgorithmParameterSpec,
  IvParameterSpec,
  type Key,
  PBEParameterSpec,
  type ServiceOf,
} from "@merlon/jce";
import { encrypts, parametersOf } from "@merlon/jce/internal";
import {
  type Construction,
  DoubleCbc,
  type PaddingRow,
  piecesOf,
  StreamMessageCipher,
  SymmetricSpi,
} from "@merlon/symmetric";
import { withDerivedKey } from "./derivation.ts";
import { ownParameters } from "./key.ts";
import type { PbeScheme } from "./scheme.ts";

const PKCS5_PADDING: PaddingRow = {
  names: ["PKCS5Padding"],
  wrap: (mode) => new PaddedBufferedBlockCipher(mode),
};

function withoutInnerIv(spec: AlgorithmParameterSpec | null): AlgorithmParameterSpec | null {
  if (!(spec instanceof PBEParameterSpec)) return spec;
  return new PBEParameterSpec(spec.getSalt(), spec.getIterationCount());
}

function constructionOf(scheme: PbeScheme, padding: PaddingRow, twice = false): Construction {
  const { engine, grade } = scheme;
  const { name, blockSize, keySizes } = engine;
  const keying = { name, grade, keySizes };
  if (blockSize === 0) {
    return {
      keying,
      blockSize,
      create: () => new StreamMessageCipher(engine.createEngine() as StreamCipher),
    };
  }
  const Mode = twice ? DoubleCbc : CBCBlockCipher;
  return {
    keying,
    blockSize,
    mode: { name: "CBC", grade: "legacy" },
    iv: { drawn: blockSize, sizes: [blockSize] },
    randomised: padding.randomised,
    pieces: twice ? undefined : piecesOf.bind(null, "chained", blockSize),
    create: () => padding.wrap(new Mode(engine.createEngine() as BlockCipher), blockSize),
  };
}

/** An ordinary symmetric cipher, whose `init` derives the key and the IV first. */
class PbeCipherSpi extends SymmetricSpi {
  readonly #scheme: PbeScheme;
  readonly #paddings: readonly PaddingRow[];
  #ignoresIv: boolean;
  #chainsTwice = false;
  #spec: AlgorithmParameterSpec | undefined;

  constructor(scheme: PbeScheme, paddings: readonly PaddingRow[]) {
    super(constructionOf(scheme, paddings[0]));
    this.#scheme = scheme;
    this.#paddings = paddings;
    this.#ignoresIv = scheme.ignoresIv ?? false;
  }

  override engineSetMode(mode: string): void {
    super.engineSetMode(mode);
    if (this.construction.blockSize === 0) return;
    this.#chainsTwice = this.#scheme.chainsTwice ?? false;
    this.#ignoresIv = false;
    this.construction = constructionOf(this.#scheme, this.#paddings[0], this.#chainsTwice);
  }

  override engineSetPadding(name: string): void {
    if (this.construction.blockSize === 0) return super.engineSetPadding(name);
    const wanted = name.toUpperCase();
    const padding = this.#paddings.find((row) =>
      row.names.some((own) => own.toUpperCase() === wanted)
    );
    if (!padding) {
      throw new NoSuchPaddingException(
        `it takes ${listChoices(this.#paddings.map((row) => row.names[0]))}`,
      );
    }
    this.construction = constructionOf(this.#scheme, padding, this.#chainsTwice);
  }

  override engineInit(
    opmode: number,
    key: Key,
    given: AlgorithmParameterSpec | null,
    random: RandomSource,
  ): void {
    this.#spec = undefined;
    const scheme = this.#scheme;
    const known = (this.#ignoresIv ? withoutInnerIv(given) : given) ?? ownParameters(key);
    const derived = scheme.start(key, encrypts(opmode) ? scheme.complete(known, random) : known);
    // A cipher that ignores an IV draws none either, for another scheme's key that has none.
    const ivBytes = derived.iv ??
      (this.#ignoresIv ? new Uint8Array(scheme.engine.blockSize) : null);
    const iv = ivBytes && new IvParameterSpec(ivBytes);
    withDerivedKey(
      derived.key,
      scheme.engine.name,
      (secret) => super.engineInit(opmode, secret, iv, random),
    );
    this.#spec = derived.spec;
  }

  /** The size of the derived key, whatever the password. */
  override engineGetKeySize(): number {
    return 8 * this.#scheme.keySize;
  }

  /** Before `init`, it draws parameters to initialise with, as SunJCE does. */
  override engineGetParameters(): AlgorithmParameters {
    this.#spec ??= this.#scheme.complete(null, systemRandom);
    return parametersOf(this.#scheme.parameters, this.#spec);
  }
}

/** The cipher of a scheme. The first of `paddings` is what the bare name means. */
export function pbeCipher(
  scheme: PbeScheme,
  paddings: readonly PaddingRow[] = [PKCS5_PADDING],
): ServiceOf<"Cipher"> {
  const { names: [algorithm, ...aliases], grade, keySize } = scheme;
  return {
    type: "Cipher",
    algorithm,
    aliases,
    grade,
    keySizes: [keySize],
    create: () => new PbeCipherSpi(scheme, paddings),
  };
}
