import {
  type ByteArray,
  type Bytes,
  DecapsulateException,
  type RandomSource,
  UnsupportedOperationException,
} from "@merlon/core";
import { checkBytes, checkInteger, checkSize, copyOf } from "@merlon/core/internal";
import { checkSpec, valueAndRandom } from "./arguments.ts";
import { Facade } from "./facade.ts";
import { checkKey, type Key, type SecretKey, SecretKeySpec } from "./keys.ts";
import { type ProviderChoice, select } from "./lookup.ts";
import type { AlgorithmParameterSpec } from "./parameter_specs.ts";
import type { KEMSizes, KEMSpi } from "./spi.ts";

/** A new shared secret, and the message that carries it to the private key's owner. */
export interface Encapsulated {
  /** The shared secret. */
  key(): SecretKey;
  /** A copy of the message to send. */
  encapsulation(): Bytes;
  /** Parameters to send along: always null. */
  params(): null;
}

/**
 * What both ends of a {@linkcode KEM} tell.
 *
 * @deprecated An internal of Merlon's, which may change in any release.
 */
export interface KEMEnd {
  /** The name of the provider in use. */
  providerName(): string;
  /** The length of the shared secret in bytes. */
  secretSize(): number;
  /** The length of an encapsulation in bytes. */
  encapsulationSize(): number;
}

/** The sender's end of a {@linkcode KEM}. */
export interface Encapsulator extends KEMEnd {
  /** Makes a secret. The key is its bytes `from` to `to`, for `algorithm`; by default all, "Generic". */
  encapsulate(from?: number, to?: number, algorithm?: string): Encapsulated;
}

/** The receiver's end of a {@linkcode KEM}. */
export interface Decapsulator extends KEMEnd {
  /** Recovers a secret. The other arguments are as for `encapsulate`. */
  decapsulate(encapsulation: ByteArray, from?: number, to?: number, algorithm?: string): SecretKey;
}

function keyFrom(
  { keyAlgorithm = "Generic" }: KEMSizes,
  secret: Uint8Array,
  from = 0,
  to: number = secret.length,
  algorithm = "Generic",
): SecretKey {
  try {
    if (![algorithm, keyAlgorithm].includes("Generic") && algorithm !== keyAlgorithm) {
      throw new UnsupportedOperationException(
        `Cannot make a key for ${algorithm}: the parameters are for ${keyAlgorithm}`,
      );
    }
    checkInteger(to, "the end of the key", 1, secret.length);
    return new SecretKeySpec(
      secret,
      checkInteger(from, "the start of the key", 0, to - 1),
      to - from,
      algorithm === "Generic" ? keyAlgorithm : algorithm,
    );
  } finally {
    secret.fill(0);
  }
}

/**
 * Agrees on a secret with the owner of a private key, by JCE name.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { KEM, KeyPairGenerator } from "@merlon/merlon";
 *
 * const pair = KeyPairGenerator.getInstance("ML-KEM").generateKeyPair();
 * const kem = KEM.getInstance("ML-KEM");
 * const sent = kem.newEncapsulator(pair.getPublic()).encapsulate();
 * const received = kem.newDecapsulator(pair.getPrivate()).decapsulate(sent.encapsulation());
 * assertEquals(received.getEncoded(), sent.key().getEncoded());
 * ```
 */
export class KEM extends Facade<KEMSpi> {
  /** Makes a key encapsulation mechanism. Names ignore case. */
  static getInstance(algorithm: string, provider?: ProviderChoice): KEM {
    return new KEM(select("KEM", algorithm, provider));
  }

  /** Binds a public key; optionally with parameters, a source of randomness, or both. */
  newEncapsulator(
    publicKey: Key,
    parameters?: AlgorithmParameterSpec | RandomSource | null,
    random?: RandomSource | null,
  ): Encapsulator {
    const [spec, source] = valueAndRandom(parameters, random);
    const sender = this.selection.attempt((spi) =>
      spi.engineNewEncapsulator(checkKey(publicKey), checkSpec(spec), source)
    );
    return {
      ...this.#describe(sender),
      encapsulate(from, to, algorithm) {
        const { encapsulation, secret } = sender.encapsulate();
        const key = keyFrom(sender, secret, from, to, algorithm);
        return { key: () => key, encapsulation: () => copyOf(encapsulation), params: () => null };
      },
    };
  }

  /** Binds a private key. */
  newDecapsulator(privateKey: Key, parameters?: AlgorithmParameterSpec | null): Decapsulator {
    const receiver = this.selection.attempt((spi) =>
      spi.engineNewDecapsulator(checkKey(privateKey), checkSpec(parameters))
    );
    return {
      ...this.#describe(receiver),
      decapsulate: (encapsulation, from, to, algorithm) => {
        const bytes = checkBytes(encapsulation, "the encapsulation");
        checkSize(
          bytes.length,
          [receiver.encapsulationSize],
          "encapsulation",
          `this ${this.getAlgorithm()} key`,
          DecapsulateException,
        );
        return keyFrom(receiver, receiver.decapsulate(bytes), from, to, algorithm);
      },
    };
  }

  #describe({ secretSize, encapsulationSize }: KEMSizes): KEMEnd {
    const name = this.getProvider().getName();
    return {
      providerName: () => name,
      secretSize: () => secretSize,
      encapsulationSize: () => encapsulationSize,
    };
  }
}

type Sender = Encapsulator;
type Receiver = Decapsulator;
type Sent = Encapsulated;

/** The types that Java nests in `KEM`. */
// deno-lint-ignore no-namespace
export namespace KEM {
  /** The sender's end. */
  export type Encapsulator = Sender;
  /** The receiver's end. */
  export type Decapsulator = Receiver;
  /** A new secret and its message. */
  export type Encapsulated = Sent;
}
