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

/** An IV as an OCTET STRING, of `size` bytes or of any size. */
function ivInOctets(size?: number): AlgorithmParametersSpi {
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

/** Adds BC's format "RAW", the bare IV. With no format named, `isBare` tells it from DER. */
export function withRawFormat(
  spi: AlgorithmParametersSpi,
  isBare: (encoded: Uint8Array) => boolean,
): AlgorithmParametersSpi {
  return {
    ...spi,
    engineDecode: (encoded, format) =>
      (format ? format === "RAW" : isBare(encoded))
        ? new IvParameterSpec(encoded)
        : spi.engineDecode(encoded),
    engineEncodeRaw: (spec: WithIv) => copyOf(ivOf(spec)),
  };
}

/** BC's guess, but only for the sizes that IVs have, so that damaged DER does not pass for one. */
function isBareIv(bytes: Uint8Array): boolean {
  if (bytes.length === 12) return bytes[0] !== Tag.OCTET_STRING || bytes[1] !== 10;
  return bytes.length > 0 && bytes.length % 8 === 0;
}

/** An IV of `size` bytes, as in SunJCE, or of any size and also bare, as in BC. */
export function ivParameters(size?: number): AlgorithmParametersSpi {
  if (size !== undefined) return ivInOctets(size);
  return withRawFormat(ivInOctets(), isBareIv);
}

/** An 8-byte IV at the head of a SEQUENCE, with `trailer` after it; or bare. */
function ivInSequence(trailer?: Uint8Array): AlgorithmParametersSpi {
  return withRawFormat({
    ...ivInOctets(),
    engineDecode(encoded) {
      const value = readDer(encoded, "the IV");
      const iv = value.tag === Tag.SEQUENCE ? value.sequence(1, trailer ? 2 : 1)[0] : value;
      return new IvParameterSpec(iv.octets());
    },
    engineEncode: (spec: IvParameterSpec) => der.sequence(der.octets(spec.getIV()), trailer),
  }, (bytes) => bytes.length === 8);
}

/** Parameters whose default form is the bare IV, which is all that BC's own `init(bytes)` reads. */
export function bareByDefault(spi: AlgorithmParametersSpi): AlgorithmParametersSpi {
  return { ...spi, engineEncodeDefault: spi.engineEncodeRaw };
}

/** `IDEA-CBCPar` of RFC 3058. */
export function ideaParameters(): AlgorithmParametersSpi {
  return ivInSequence();
}

/** `cast5CBCParameters` of RFC 2984. Like BC, it always states a 128-bit key. */
export function cast5Parameters(): AlgorithmParametersSpi {
  return bareByDefault(ivInSequence(der.integer(128)));
}
