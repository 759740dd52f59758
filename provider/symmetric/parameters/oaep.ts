import { der, type DerValue, expectEnd, readDer, Tag, takeOptional } from "@merlon/encodings/der";
import { InvalidParameterSpecException, IOException } from "@merlon/core";
import type { ExceptionClass } from "@merlon/core/internal";
import { encodeHex } from "@merlon/encodings";
import type { AlgorithmParametersSpi } from "@merlon/jce";
import { findDigest, jdkDigests, SHA1 } from "@merlon/symmetric/digests";
import { expectSpec } from "./codec.ts";
import {
  MGF1_OID,
  MGF1ParameterSpec,
  OAEPParameterSpec,
  oaepSettings,
  PSpecified,
} from "./oaep_spec.ts";

const P_SPECIFIED_OID = "1.2.840.113549.1.1.9";

function digestOid(name: string, Refusal: ExceptionClass): string {
  const oid = findDigest(jdkDigests(), name)?.oid;
  if (oid) return oid;
  throw new Refusal(`Cannot encode OAEP with the digest "${name}": use SHA-1, SHA-2 or SHA-3`);
}

function readDigest(value: DerValue | undefined): string {
  if (!value) return SHA1.name;
  const { oid } = value.algorithm();
  const hash = findDigest(jdkDigests(), oid);
  if (hash) return hash.name;
  throw value.refusal(`the digest ${oid} is unknown`);
}

/** The parameters of an `AlgorithmIdentifier` that must be for `oid`. */
function parametersFor(oid: string, value: DerValue | undefined): DerValue | undefined {
  const found = value?.algorithmWithParameters();
  if (!found || found.oid === oid) return found?.parameters;
  throw value!.refusal(`expected the algorithm ${oid}, found ${found.oid}`);
}

/** The three fields, each with whether it has its default value. */
function fieldsOf(spec: OAEPParameterSpec, Refusal: ExceptionClass): [Uint8Array, boolean][] {
  const { digest, maskDigest, label } = oaepSettings(spec, Refusal);
  const hash = digestOid(digest, Refusal);
  const mask = digestOid(maskDigest, Refusal);
  return [
    [der.algorithm(hash, der.nothing()), hash === SHA1.oid],
    [der.algorithm(MGF1_OID, der.algorithm(mask, der.nothing())), mask === SHA1.oid],
    [der.algorithm(P_SPECIFIED_OID, der.octets(label)), label.length === 0],
  ];
}

/** `RSAES-OAEP-params` of RFC 8017, A.2.1. SunJCE writes default values out, and BC does not. */
export function oaepParameters(
  { writesDefaults }: { readonly writesDefaults: boolean },
): AlgorithmParametersSpi {
  return {
    engineAccept(spec) {
      const oaep = expectSpec(spec, OAEPParameterSpec, "an OAEPParameterSpec");
      fieldsOf(oaep, InvalidParameterSpecException);
      return oaep;
    },
    engineDecode(encoded) {
      const fields = readDer(encoded, "the OAEP parameters").sequence(0, 3);
      const [hash, mask, source] = [0, 1, 2].map((number) =>
        takeOptional(fields, Tag.EXPLICIT + number)?.explicit(number)
      );
      expectEnd(fields);
      const label = parametersFor(P_SPECIFIED_OID, source)?.octets();
      return new OAEPParameterSpec(
        readDigest(hash),
        "MGF1",
        new MGF1ParameterSpec(readDigest(parametersFor(MGF1_OID, mask))),
        label ? new PSpecified(label) : PSpecified.DEFAULT,
      );
    },
    engineEncode: (spec: OAEPParameterSpec) =>
      der.sequence(
        ...fieldsOf(spec, IOException).map(([field, isDefault], number) =>
          isDefault && !writesDefaults ? undefined : der.explicit(number, field)
        ),
      ),
    engineToString(spec: OAEPParameterSpec) {
      const { digest, maskDigest, label } = oaepSettings(spec, IOException);
      return `OAEP with ${digest}, MGF1 with ${maskDigest}, label ${encodeHex(label) || "empty"}`;
    },
  };
}
