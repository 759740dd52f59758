import { der, expectEnd, readDer, Tag, takeOptional } from "@merlon/encodings/der";
import { IOException } from "@merlon/core";
import type { AlgorithmParametersSpi } from "@merlon/jce";
import { expectSpec } from "./codec.ts";
import { IESParameterSpec } from "./ies_spec.ts";

/**
 * BC's own encoding of IES parameters: the derivation vector under `[0]`, the encoding vector under
 * `[1]`, the MAC's key size, the cipher's key size with its nonce, and point compression.
 */
export function iesParameters(): AlgorithmParametersSpi {
  return {
    engineAccept: (spec) => expectSpec(spec, IESParameterSpec, "an IESParameterSpec"),
    engineDecode(encoded) {
      const value = readDer(encoded, "the IES parameters");
      const fields = value.sequence(1, 5);
      const [derivation, encoding] = [Tag.IMPLICIT, Tag.IMPLICIT + 1].map((tag) =>
        takeOptional(fields, tag)?.octets(tag) ?? null
      );
      const macKeySize = takeOptional(fields, Tag.INTEGER)?.number("the MAC's key size");
      const [keySize, nonce] = takeOptional(fields, Tag.SEQUENCE)?.sequence(2) ?? [];
      const compression = takeOptional(fields, Tag.BOOLEAN)?.octets(Tag.BOOLEAN)[0];
      expectEnd(fields);
      if (macKeySize === undefined) throw value.refusal("the MAC's key size is missing");
      return new IESParameterSpec(
        derivation,
        encoding,
        macKeySize,
        keySize?.number("the cipher's key size"),
        nonce?.octets(),
        Boolean(compression),
      );
    },
    engineEncode(spec: IESParameterSpec) {
      const nonce = spec.getNonce();
      const keySize = spec.getCipherKeySize();
      if (nonce && keySize < 0) {
        throw new IOException("Cannot encode a nonce without the cipher's key size: give both");
      }
      return der.sequence(
        ...[spec.getDerivationV(), spec.getEncodingV()].map((vector, number) =>
          vector ? der.element(Tag.IMPLICIT + number, [vector]) : undefined
        ),
        der.integer(spec.getMacKeySize()),
        nonce ? der.sequence(der.integer(keySize), der.octets(nonce)) : undefined,
        der.element(Tag.BOOLEAN, [Uint8Array.of(spec.getPointCompression() ? 0xff : 0)]),
      );
    },
  };
}
