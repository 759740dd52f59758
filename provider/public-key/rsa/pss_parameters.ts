// `RSASSA-PSS-params` (RFC 8017, A.2.3).

import { type Bytes, InvalidParameterSpecException, IOException } from "@merlon/core";
import { describeType, type ExceptionClass } from "@merlon/core/internal";
import { der, type DerValue, expectEnd, readDer, Tag, takeOptional } from "@merlon/encodings/der";
import type { AlgorithmParametersSpi } from "@merlon/jce";
import { MGF1ParameterSpec } from "@merlon/parameters";
import { allDigests, findDigest, type HashRow, SHA1 } from "@merlon/symmetric/digests";
import { PSSParameterSpec } from "./pss_spec.ts";

/** `id-RSASSA-PSS`, which names both the signatures and the keys that are only for them. */
export const PSS_OID = "1.2.840.113549.1.1.10";

const MGF1_OID = "1.2.840.113549.1.1.8";
const DEFAULT_SALT_LENGTH = 20;

/** What a `PSSParameterSpec` comes to. */
export interface PssSettings {
  /** The digest of the message. */
  readonly hash: HashRow;
  /** The digest of MGF1. */
  readonly maskHash: HashRow;
  /** The length of the salt in bytes. */
  readonly saltLength: number;
}

/** Takes a specification apart, and refuses what PSS cannot do. */
export function pssSettings(spec: unknown, Refusal: ExceptionClass): PssSettings {
  if (!(spec instanceof PSSParameterSpec)) {
    throw new Refusal(`Cannot use ${describeType(spec)} with PSS: pass a PSSParameterSpec`);
  }
  const mgf = spec.getMGFAlgorithm();
  const mask = spec.getMGFParameters();
  if (!["MGF1", MGF1_OID].includes(mgf.toUpperCase()) || !(mask instanceof MGF1ParameterSpec)) {
    throw new Refusal(
      `Cannot mask with "${mgf}" and ${describeType(mask)}: use "MGF1" and an MGF1ParameterSpec`,
    );
  }
  if (spec.getTrailerField() !== PSSParameterSpec.TRAILER_FIELD_BC) {
    throw new Refusal(`Cannot use the trailer field ${spec.getTrailerField()} with PSS: use 1`);
  }
  const [hash, maskHash] = [spec, mask].map((named) => {
    const row = findDigest(allDigests(), named.getDigestAlgorithm());
    if (row?.oid) return row;
    throw new Refusal(
      `No digest "${named.getDigestAlgorithm()}" for PSS: use one such as "SHA-256"`,
    );
  });
  return { hash, maskHash, saltLength: spec.getSaltLength() };
}

/** The specification of these settings. */
export function pssSpec({ hash, maskHash, saltLength }: PssSettings): PSSParameterSpec {
  const mask = new MGF1ParameterSpec(maskHash.name);
  return new PSSParameterSpec(hash.name, "MGF1", mask, saltLength, 1);
}

function readHash(value: DerValue | undefined): HashRow {
  if (!value) return SHA1;
  const { oid } = value.algorithm();
  const row = findDigest(allDigests(), oid);
  if (row) return row;
  throw value.refusal(`the digest ${oid} is unknown`);
}

/** Reads the parameters. */
export function readPss(value: DerValue): PSSParameterSpec {
  const fields = value.sequence(0, 4);
  const [hash, mgf, salt, trailer] = [0, 1, 2, 3].map((number) =>
    takeOptional(fields, Tag.EXPLICIT + number)?.explicit(number)
  );
  expectEnd(fields);
  trailer?.number("the trailer field", 1, 1);
  const mask = mgf?.algorithmWithParameters();
  if (mask && mask.oid !== MGF1_OID) {
    throw value.refusal(`the mask function ${mask.oid} is not MGF1`);
  }
  return pssSpec({
    hash: readHash(hash),
    maskHash: readHash(mask?.parameters),
    saltLength: salt?.number("the length of the salt") ?? DEFAULT_SALT_LENGTH,
  });
}

/** Writes the parameters, without those that have their default value. */
export function writePss(spec: PSSParameterSpec): Bytes {
  const { hash, maskHash, saltLength } = pssSettings(spec, IOException);
  const identify = ({ oid }: HashRow) => der.algorithm(oid!, der.nothing());
  return der.sequence(
    hash === SHA1 ? undefined : der.explicit(0, identify(hash)),
    maskHash === SHA1 ? undefined : der.explicit(1, der.algorithm(MGF1_OID, identify(maskHash))),
    saltLength === DEFAULT_SALT_LENGTH ? undefined : der.explicit(2, der.integer(saltLength)),
  );
}

/** The parameters as `AlgorithmParameters`. */
export function pssParameters(): AlgorithmParametersSpi {
  return {
    engineAccept(spec) {
      pssSettings(spec, InvalidParameterSpecException);
      return spec;
    },
    engineDecode: (encoded) => readPss(readDer(encoded, "the PSS parameters")),
    engineEncode: writePss,
    engineToString(spec) {
      const { hash, maskHash, saltLength } = pssSettings(spec, IOException);
      return `PSS with ${hash.name}, MGF1 with ${maskHash.name}, ${saltLength} bytes of salt`;
    },
  };
}
