import { der, readDer } from "@merlon/encodings/der";
import { encodeHex } from "@merlon/encodings";
import { type AlgorithmParametersSpi, PBEParameterSpec } from "@merlon/jce";
import { expectSpec } from "./codec.ts";

/** `PBEParameter` of RFC 8018 and `pkcs-12PbeParams` of RFC 7292: a salt and an iteration count. */
export function pbeParameters(): AlgorithmParametersSpi {
  return {
    engineAccept: (spec) => expectSpec(spec, PBEParameterSpec, "a PBEParameterSpec"),
    engineDecode(encoded) {
      const [salt, count] = readDer(encoded, "the PBE parameters").sequence(2);
      return new PBEParameterSpec(salt.octets(), count.number("the iteration count"));
    },
    engineEncode: (spec: PBEParameterSpec) =>
      der.sequence(der.octets(spec.getSalt()), der.integer(spec.getIterationCount())),
    engineToString: (spec: PBEParameterSpec) =>
      `salt ${encodeHex(spec.getSalt())}, ${spec.getIterationCount()} iterations`,
  };
}
