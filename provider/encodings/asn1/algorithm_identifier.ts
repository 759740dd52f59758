import { der } from "../der/mod.ts";
import { type ASN1Encodable, ASN1Object, type ASN1Source, checkObject } from "./object.ts";
import { ASN1ObjectIdentifier, ASN1Primitive, instanceOf } from "./values.ts";

/**
 * An algorithm and its parameters.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { AlgorithmIdentifier, DERNull, PKCSObjectIdentifiers } from "@merlon/merlon";
 *
 * const rsa = new AlgorithmIdentifier(PKCSObjectIdentifiers.rsaEncryption, DERNull.INSTANCE);
 * assertEquals(rsa.getEncoded().toHex(), "300d06092a864886f70d0101010500");
 * ```
 */
export class AlgorithmIdentifier extends ASN1Object {
  readonly #algorithm: ASN1ObjectIdentifier;
  readonly #parameters: ASN1Encodable | null;

  /** Without `parameters`, the encoding has none, not even a NULL. */
  constructor(algorithm: ASN1ObjectIdentifier, parameters: ASN1Encodable | null = null) {
    const identifier = ASN1ObjectIdentifier.getInstance(algorithm);
    const encoded = parameters === null ? undefined : checkObject(parameters).getEncoded();
    super(der.sequence(identifier.getEncoded(), encoded));
    this.#algorithm = identifier;
    this.#parameters = parameters;
  }

  /** Reads DER or another object. Throws `IllegalArgumentException`. */
  static getInstance(...source: [ASN1Source]): AlgorithmIdentifier {
    return instanceOf(source, (value) => {
      const { oid, parameters } = value.algorithm();
      const parsed = parameters && ASN1Primitive.fromByteArray(parameters.encoded);
      return new AlgorithmIdentifier(new ASN1ObjectIdentifier(oid), parsed);
    });
  }

  /** Its identifier. */
  getAlgorithm(): ASN1ObjectIdentifier {
    return this.#algorithm;
  }

  /** Its parameters, or null. */
  getParameters(): ASN1Encodable | null {
    return this.#parameters;
  }
}
