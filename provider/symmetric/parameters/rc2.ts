import { der, readDer, Tag } from "@merlon/encodings/der";
import { type Bytes, InvalidParameterSpecException } from "@merlon/core";
import { hexBytes } from "@merlon/core/internal";
import { type AlgorithmParametersSpi, IvParameterSpec, RC2ParameterSpec } from "@merlon/jce";
import { expectSpec } from "./codec.ts";
import { bareByDefault, describeIv, ivOf, withRawFormat } from "./iv.ts";

/** The version number that stands for each effective key size below 256 bits (RFC 2268, 6). */
const VERSIONS = `
  bd56eaf2a2f1ac2ab093d19c1b33fdd03004b6dc7ddf324bf7cb459b31bb215a
  419fe1d94a4d9edaa0682cc3275f80363eeefb951afecea834a913f0a63fd80c
  7824af2352c16717f56690e7e807b86048e61e53f392a4728c08156e860084fa
  f47f8a4219f6dbcd148d5012ba3c064eecb33511a1888e2b9499b77174d3e4bf
  3ade960ebc0aed77fc376b03798962c6d7c0d27c6a8b22a35b055d0275d561e3
  188f5551ad1f0b5e85e5c25763ca3d6cb4c5cc70b291590d4720c84f58e001e2
  1638c46f3b0f6546be7e2d7b82f940b51d73f8eb26c787972554b128aa989da5
  646d7ad4108144ef49d6ae2edd765c2fa71cc909699a83cf2939b9e94cff43ab`;

const MAX_BITS = 1024;

/** A cipher reports an IV alone when it was given no effective key size. */
type Held = RC2ParameterSpec | IvParameterSpec;

/** The effective key size, or 0 if it is left to the cipher. */
function bitsOf(spec: Held): number {
  return spec instanceof RC2ParameterSpec ? spec.getEffectiveKeyBits() : 0;
}

function versioned(bits: number, iv: Uint8Array): Bytes {
  return der.sequence(der.integer(hexBytes(VERSIONS)[bits] ?? bits), der.octets(iv));
}

/** `RC2-CBCParameter` of RFC 2268. It also reads the bare 8-byte IV that BC writes by default. */
export function rc2Parameters(): AlgorithmParametersSpi {
  return {
    engineAccept(spec) {
      const held = spec instanceof IvParameterSpec
        ? spec
        : expectSpec(spec, RC2ParameterSpec, "an RC2ParameterSpec or an IvParameterSpec");
      if (bitsOf(held) <= MAX_BITS && (held.getIV()?.length ?? 8) === 8) return held;
      throw new InvalidParameterSpecException(
        `Cannot use these RC2 parameters: use an 8-byte IV and at most ${MAX_BITS} effective key bits`,
      );
    },
    engineDecode(encoded) {
      if (encoded.length === 8) return new IvParameterSpec(encoded);
      const value = readDer(encoded, "the RC2 parameters");
      const fields = value.tag === Tag.SEQUENCE ? value.sequence(1, 2) : [value];
      const iv = fields.pop()!.octets();
      const version = fields[0]?.number("the version", 0, MAX_BITS);
      if (iv.length !== 8) throw value.refusal(`the IV has ${iv.length} bytes, not 8`);
      if (version === undefined) return new IvParameterSpec(iv);
      return new RC2ParameterSpec(
        version < 256 ? hexBytes(VERSIONS).indexOf(version) : version,
        iv,
      );
    },
    engineEncode(spec: Held) {
      const iv = ivOf(spec);
      const bits = bitsOf(spec);
      return bits === 0 ? der.octets(iv) : versioned(bits, iv);
    },
    engineConvert(spec: Held, type) {
      const iv = spec.getIV();
      if (iv && type === IvParameterSpec) return new IvParameterSpec(iv);
      if (iv && type === RC2ParameterSpec) return new RC2ParameterSpec(0, iv);
    },
    engineToString: (spec: Held) =>
      `${describeIv(spec)}, ${bitsOf(spec) || "default"} effective key bits`,
  };
}

/** BC's form, which states 128 effective key bits when it holds an IV alone. */
export function bcRc2Parameters(): AlgorithmParametersSpi {
  const spi = withRawFormat(rc2Parameters(), (bytes) => bytes.length === 8);
  return bareByDefault({
    ...spi,
    engineEncode: (spec: Held) =>
      spec instanceof IvParameterSpec ? versioned(128, spec.getIV()) : spi.engineEncode(spec),
  });
}
