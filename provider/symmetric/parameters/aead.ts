import { der, readDer } from "@merlon/encodings/der";
import { InvalidParameterSpecException } from "@merlon/core";
import { encodeHex } from "@merlon/encodings";
import {
  AEADParameterSpec,
  type AlgorithmParametersSpi,
  GCMParameterSpec,
  IvParameterSpec,
} from "@merlon/jce";
import { expectSpec } from "./codec.ts";

/** The tag size in bytes that RFC 5084 assumes when none is written. */
const DEFAULT_TAG_SIZE = 12;

/** What a provider takes and writes as GCM or CCM parameters. */
export interface AeadEncoding {
  /** The smallest and the largest tag, in bytes. */
  readonly tagSizes: { readonly min: number; readonly max: number };
  /** Whether a tag size of 12 is written out, against the rules of DER. */
  readonly writesDefaults: boolean;
}

/** `GCMParameters` and `CCMParameters` of RFC 5084: a nonce, and the tag size in bytes. */
export function aeadParameters(
  { tagSizes: { min, max }, writesDefaults }: AeadEncoding,
): AlgorithmParametersSpi {
  return {
    engineAccept(spec) {
      const gcm = spec instanceof AEADParameterSpec
        ? new GCMParameterSpec(spec.getMacSizeInBits(), spec.getNonce())
        : expectSpec(spec, GCMParameterSpec, "a GCMParameterSpec or an AEADParameterSpec");
      const bits = gcm.getTLen();
      if (bits % 8 === 0 && bits >= 8 * min && bits <= 8 * max) return gcm;
      throw new InvalidParameterSpecException(
        `Cannot encode a ${bits}-bit tag: use a multiple of 8 from ${8 * min} to ${8 * max}`,
      );
    },
    engineDecode(encoded) {
      const [nonce, tag] = readDer(encoded, "the nonce and tag size").sequence(1, 2);
      const size = tag?.number("the tag size in bytes", min, max) ?? DEFAULT_TAG_SIZE;
      return new GCMParameterSpec(8 * size, nonce.octets());
    },
    engineEncode(spec: GCMParameterSpec) {
      const size = spec.getTLen() / 8;
      const written = writesDefaults || size !== DEFAULT_TAG_SIZE;
      return der.sequence(der.octets(spec.getIV()), written ? der.integer(size) : undefined);
    },
    engineConvert(spec: GCMParameterSpec, type) {
      if (type === IvParameterSpec) return new IvParameterSpec(spec.getIV());
      if (type === AEADParameterSpec) return new AEADParameterSpec(spec.getIV(), spec.getTLen());
    },
    engineToString: (spec: GCMParameterSpec) =>
      `nonce ${encodeHex(spec.getIV())}, ${spec.getTLen()}-bit tag`,
  };
}
