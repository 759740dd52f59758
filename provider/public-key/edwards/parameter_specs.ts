import { checkContext, NamedParameterSpec } from "@merlon/asymmetric";
import { type ByteArray, type Bytes, IllegalArgumentException } from "@merlon/core";
import { copyOf, describeType } from "@merlon/core/internal";

/**
 * As in the JDK, the variant of EdDSA for a `Signature`. As in BC, a curve for a `KeyPairGenerator`.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { EdDSAParameterSpec, KeyPairGenerator, Signature } from "@merlon/merlon";
 *
 * const signer = Signature.getInstance("Ed25519");
 * signer.setParameter(new EdDSAParameterSpec(true)); // Ed25519ph
 * signer.initSign(KeyPairGenerator.getInstance("Ed25519").generateKeyPair().getPrivate());
 * assertEquals(signer.sign().length, 64);
 * ```
 */
export class EdDSAParameterSpec {
  /** BC's name of the curve. */
  static readonly Ed25519 = "Ed25519";
  /** BC's name of the curve. */
  static readonly Ed448 = "Ed448";

  readonly #curveName: string | null;
  readonly #prehash: boolean;
  readonly #context: Uint8Array | null;

  /** Names a curve. */
  constructor(curveName: string);
  /** Says whether the message is hashed first, and gives a context of up to 255 bytes. */
  constructor(prehash: boolean, context?: ByteArray);
  constructor(first: string | boolean, context?: ByteArray) {
    const namesCurve = typeof first === "string" && context === undefined;
    if (!namesCurve && typeof first !== "boolean") {
      throw new IllegalArgumentException(
        `Cannot use ${
          describeType(first)
        } as prehash: pass true or false, and then any context; or a curve's name alone`,
      );
    }
    this.#curveName = namesCurve ? first : null;
    this.#prehash = first === true;
    this.#context = context === undefined ? null : checkContext(context);
  }

  /** The name of the curve, or null. */
  getCurveName(): string | null {
    return this.#curveName;
  }

  /** Whether the message is hashed first: Ed25519ph or Ed448ph. */
  isPrehash(): boolean {
    return this.#prehash;
  }

  /** A copy of the context, or null. */
  getContext(): Bytes | null {
    return this.#context && copyOf(this.#context);
  }
}

/**
 * BC's way to name X25519 or X448 for a `KeyPairGenerator`.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { KeyPairGenerator, XDHParameterSpec } from "@merlon/merlon";
 *
 * const generator = KeyPairGenerator.getInstance("XDH");
 * generator.initialize(new XDHParameterSpec(XDHParameterSpec.X448));
 * assertEquals(String(generator.generateKeyPair().getPublic()), "X448 public key");
 * ```
 */
export class XDHParameterSpec extends NamedParameterSpec {
  /** Takes a name, or one of the constants `X25519` and `X448`, which in BC are names. */
  constructor(curve: string | NamedParameterSpec) {
    super(curve instanceof NamedParameterSpec ? curve.getName() : curve);
  }

  /** The name of the curve. */
  getCurveName(): string {
    return this.getName();
  }
}
