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
  SecretKeySpec,
  type ServiceOf,
} from "@merlon/jce";
import { encrypts, parametersOf } from "@merlon/jce/internal";
import {
  type Construction,
  DoubleCbc,
  type PaddingRow,
  StreamMessageCipher,
  SymmetricSpi,
} from "@merlon/symmetric";
import { ownParameters } from "./key.ts";
import type { PbeScheme } from "./scheme.ts";

const PKCS5_PADDING: PaddingRow = {
  names: ["PKCS5Padding"],
  wrap: (mode) => new PaddedBufferedBlockCipher(mode),
};

function withoutIv(spec: AlgorithmParameterSpec | null): AlgorithmParameterSpec | null {
  if (spec instanceof IvParameterSpec) return null;
  if (!(spec instanceof PBEParameterSpec)) return spec;
  return new PBEParameterSpec(spec.getSalt(), spec.getIterationCount());
}

function constructionOf(scheme: PbeScheme, padding: PaddingRow, twice = false): Construction {
  const { engine, keySize, grade } = scheme;
  const { name, blockSize } = engine;
  const keying = { name, grade, keySizes: [keySize] };
  if (blockSize === 0) {
    return {
      keying,
      blockSize,
      create: () => new StreamMessageCipher(engine.create() as StreamCipher),
    };
  }
  const Mode = twice ? DoubleCbc : CBCBlockCipher;
  return {
    keying,
    blockSize,
    mode: { name: "CBC", grade: "legacy" },
    iv: { drawn: blockSize, sizes: [blockSize] },
    randomised: padding.randomised,
    pieces: twice ? undefined : "chained",
    create: () => padding.wrap(new Mode(engine.create() as BlockCipher), blockSize),
  };
}

/** An ordinary symmetric cipher, whose `init` derives the key and the IV first. */
class PbeCipherSpi extends SymmetricSpi {
  readonly #scheme: PbeScheme;
  readonly #paddings: readonly PaddingRow[];
  #ignoresIv: boolean;
  #spec: AlgorithmParameterSpec | undefined;

  constructor(scheme: PbeScheme, paddings: readonly PaddingRow[]) {
    super(constructionOf(scheme, paddings[0]));
    this.#scheme = scheme;
    this.#paddings = paddings;
    this.#ignoresIv = scheme.ignoresIv ?? false;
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
    // A transformation that names the padding has named the mode too.
    this.construction = constructionOf(this.#scheme, padding, this.#scheme.chainsTwice);
    this.#ignoresIv = false;
  }

  override engineInit(
    opmode: number,
    key: Key,
    given: AlgorithmParameterSpec | null,
    random: RandomSource,
  ): void {
    this.#spec = undefined;
    const scheme = this.#scheme;
    const known = (this.#ignoresIv ? withoutIv(given) : given) ?? ownParameters(key);
    const derived = scheme.start(key, encrypts(opmode) ? scheme.complete(known, random) : known);
    const secret = new SecretKeySpec(derived.key, scheme.engine.name);
    try {
      super.engineInit(opmode, secret, derived.iv && new IvParameterSpec(derived.iv), random);
    } finally {
      derived.key.fill(0);
      secret.destroy();
    }
    this.#spec = derived.spec;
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
