import { der, readDer, Tag } from "@merlon/encodings/der";
import { InvalidParameterSpecException, IOException } from "@merlon/core";
import { copyOf, type ExceptionClass } from "@merlon/core/internal";
import { encodeHex } from "@merlon/encodings";
import { type AlgorithmParametersSpi, IvParameterSpec } from "@merlon/jce";
import { expectSpec } from "./codec.ts";

/** What a cipher reports. RC2 and RC5 have parameters even in a mode without an IV. */
interface WithIv {
  getIV(): Uint8Array | null;
}

/** The IV, without which there is no encoding. */
export function ivOf(spec: WithIv): Uint8Array {
  const iv = spec.getIV();
  if (iv) return iv;
  throw new IOException("Cannot encode parameters that have no IV: use a mode that has one");
}

/** The IV in hex, for `toString`. */
export function describeIv(spec: WithIv): string {
  const iv = spec.getIV();
  return iv ? `IV ${encodeHex(iv)}` : "no IV";
}

/** An IV as an OCTET STRING: of `size` bytes, as in SunJCE, or of any size, as in BC. */
export function ivParameters(size?: number): AlgorithmParametersSpi {
  function sized(iv: Uint8Array, Refusal: ExceptionClass): IvParameterSpec {
    if (size === undefined || iv.length === size) return new IvParameterSpec(iv);
    throw new Refusal(`Cannot use a ${iv.length}-byte IV as these parameters: use ${size} bytes`);
  }
  return {
    engineAccept: (spec) =>
      sized(
        expectSpec(spec, IvParameterSpec, "an IvParameterSpec").getIV(),
        InvalidParameterSpecException,
      ),
    engineDecode: (encoded) => sized(readDer(encoded, "the IV").octets(), IOException),
    engineEncode: (spec: WithIv) => der.octets(ivOf(spec)),
    engineConvert(spec: WithIv, type) {
      const iv = spec.getIV();
      return iv && type === IvParameterSpec ? new IvParameterSpec(iv) : undefined;
    },
    engineToString: describeIv,
  };
}

/**
 * An 8-byte IV at the head of a SEQUENCE, with `trailer` after it. Unless it is asked for "ASN.1",
 * BC reads these IVs bare, so the bare 8 bytes are read too.
 */
function ivInSequence(trailer?: Uint8Array): AlgorithmParametersSpi {
  return {
    ...ivParameters(),
    engineDecode(encoded) {
      if (encoded.length === 8) return new IvParameterSpec(encoded);
      const value = readDer(encoded, "the IV");
      const iv = value.tag === Tag.SEQUENCE ? value.sequence(1, trailer ? 2 : 1)[0] : value;
      return new IvParameterSpec(iv.octets());
    },
    engineEncode: (spec: IvParameterSpec) => der.sequence(der.octets(spec.getIV()), trailer),
  };
}

/** Parameters whose default form is the bare IV, which is all that BC's own `init(bytes)` reads. */
export function bareByDefault(spi: AlgorithmParametersSpi): AlgorithmParametersSpi {
  return { ...spi, engineEncodeDefault: (spec: WithIv) => copyOf(ivOf(spec)) };
}

/** `IDEA-CBCPar` of RFC 3058. */
export function ideaParameters(): AlgorithmParametersSpi {
  return ivInSequence();
}

/** `cast5CBCParameters` of RFC 2984. Like BC, it always states a 128-bit key. */
export function cast5Parameters(): AlgorithmParametersSpi {
  return bareByDefault(ivInSequence(der.integer(128)));
}
