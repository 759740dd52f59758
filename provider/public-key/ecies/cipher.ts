import { privateKeyFor, publicKeyFor, WholeMessageCipher } from "@merlon/asymmetric";
import {
  type Backend,
  BadPaddingException,
  type Bytes,
  InvalidAlgorithmParameterException,
  NoSuchAlgorithmException,
  NoSuchPaddingException,
  type RandomSource,
} from "@merlon/core";
import { concat, describeType } from "@merlon/core/internal";
import type { ECPoint } from "@merlon/ec";
import { EC_KEYS, fieldSizeOf, type Group, groupOf, type Multiplier } from "@merlon/ec/internal";
import type { AlgorithmParameters, Key } from "@merlon/jce";
import { encrypts, parametersOf } from "@merlon/jce/internal";
import { IESParameterSpec } from "@merlon/parameters";
import { type EciesVariant, Scheme } from "./scheme.ts";

interface Started {
  readonly group: Group;
  /** The recipient's point, to encrypt; or the recipient's private value, to decrypt. */
  readonly recipient: { readonly point: ECPoint } | Multiplier;
  readonly scheme: Scheme;
  readonly spec: IESParameterSpec;
  readonly random: RandomSource;
}

/** Runs `use` on the seed of the key derivation, and wipes the secrets. */
function withSeed<T>(senderPoint: Uint8Array, secret: Uint8Array, use: (seed: Bytes) => T): T {
  const seed = concat([senderPoint, secret]);
  try {
    return use(seed);
  } finally {
    seed.fill(0);
    secret.fill(0);
  }
}

function encrypt(
  { group, scheme, spec, random }: Started,
  to: ECPoint,
  message: Uint8Array,
): Bytes {
  const sender = group.multiplier(group.randomScalar(random));
  const full = sender.publicPoint();
  const point = spec.getPointCompression() ? group.encode(group.decode(full)!, true) : full;
  return concat([
    point,
    ...withSeed(point, sender.sharedSecret(to), (seed) => scheme.seal(seed, message)),
  ]);
}

function decrypt({ group, scheme }: Started, recipient: Multiplier, sealed: Uint8Array): Bytes {
  const start = 1 + (sealed[0] === 4 ? 2 : 1) * group.coordinateSize;
  const end = sealed.length - scheme.tagSize;
  const encoded = sealed.subarray(0, start);
  const point = end < start ? undefined : group.decode(encoded);
  const message = point && withSeed(
    encoded,
    recipient.sharedSecret(point),
    (seed) => scheme.open(seed, sealed.subarray(start, end), sealed.subarray(end)),
  );
  if (message) return message;
  throw new BadPaddingException(
    "Cannot decrypt: the key or the parameters are wrong, or the data was changed",
  );
}

/** ECIES. It gives no output before `doFinal`, and draws a new key pair for each message. */
export class EciesCipher extends WholeMessageCipher {
  readonly #variant: EciesVariant;
  #started: Started | undefined;

  /** Makes the cipher of one variant. */
  constructor(variant: EciesVariant) {
    super();
    this.#variant = variant;
  }

  /** As in BC, neither mode changes anything. */
  override engineSetMode(mode: string): void {
    if (/^(NONE|DHAES)$/i.test(mode)) return;
    throw new NoSuchAlgorithmException("it takes the mode NONE or DHAES");
  }

  /** As in BC, no padding changes anything. */
  override engineSetPadding(padding: string): void {
    if (/^(No|PKCS[57])Padding$/i.test(padding)) return;
    throw new NoSuchPaddingException("it takes NoPadding, PKCS5Padding or PKCS7Padding");
  }

  /** See {@linkcode CipherSpi.engineInit}. */
  engineInit(opmode: number, key: Key, parameters: object | null, random: RandomSource): void {
    this.engineDestroy();
    const own = encrypts(opmode)
      ? publicKeyFor(EC_KEYS, key, "to encrypt with ECIES")
      : privateKeyFor(EC_KEYS, key, "to decrypt with ECIES");
    const spec = parameters ??
      (this.#variant.cipher ? null : new IESParameterSpec(null, null, 128));
    if (!(spec instanceof IESParameterSpec)) {
      throw new InvalidAlgorithmParameterException(
        `Cannot use ${
          describeType(spec)
        } as the parameters of this ECIES: pass an IESParameterSpec`,
      );
    }
    const scheme = new Scheme(this.#variant, spec);
    const group = groupOf(own.getParams());
    const recipient = "getW" in own ? { point: own.getW() } : group.multiplier(own.getS());
    this.#started = { group, recipient, scheme, spec, random };
  }

  /** See {@linkcode CipherSpi.engineGetBlockSize}. */
  override engineGetBlockSize(): number {
    return this.#variant.cipher?.blockSize ?? 0;
  }

  /** See {@linkcode CipherSpi.engineGetOutputSize}. */
  engineGetOutputSize(inputLength: number): number {
    const { group, recipient, scheme, spec } = this.#started!;
    const length = this.bufferedLength + inputLength;
    const block = this.engineGetBlockSize();
    const framing = (coordinates: number) =>
      1 + coordinates * group.coordinateSize + scheme.tagSize;
    // The sender may have compressed its point, whatever this side's parameters say.
    if (!("point" in recipient)) return Math.max(0, length - framing(1));
    return framing(spec.getPointCompression() ? 1 : 2) + length + (block && block - length % block);
  }

  /** The size of the curve's field. */
  override engineGetKeySize(key: Key): number {
    return fieldSizeOf(key, "with ECIES");
  }

  /** See {@linkcode CipherSpi.engineGetIV}. */
  override engineGetIV(): Bytes | null {
    return this.#started?.spec.getNonce() ?? null;
  }

  /** See {@linkcode CipherSpi.engineGetParameters}. */
  override engineGetParameters(): AlgorithmParameters | null {
    return this.#started ? parametersOf("IES", this.#started.spec) : null;
  }

  /** The back end of the curve arithmetic. */
  override engineGetBackend(): Backend {
    return this.#started!.group.backend;
  }

  /** Encrypts or decrypts. */
  protected process(message: Uint8Array): Bytes {
    const started = this.#started!;
    const { recipient } = started;
    return "point" in recipient
      ? encrypt(started, recipient.point, message)
      : decrypt(started, recipient, message);
  }

  /** See {@linkcode CipherSpi.engineDestroy}. */
  override engineDestroy(): void {
    super.engineDestroy();
    this.#started = undefined;
  }
}
