// Parameter specifications in a form that crosses threads.

import { isBytes, lazy } from "@merlon/core/internal";
import { DSAParameterSpec } from "@merlon/dsa";
import {
  ECFieldF2m,
  ECFieldFp,
  ECGenParameterSpec,
  ECImplicitlyCASpec,
  ECNamedCurveSpec,
  ECParameterSpec,
  ECPoint,
  EllipticCurve,
} from "@merlon/ec";
import { EdDSAParameterSpec, XDHParameterSpec } from "@merlon/edwards";
import { DHParameterSpec, ElGamalParameterSpec } from "@merlon/elgamal";
import { specIv } from "@merlon/jce/internal";
import {
  KEMParameterSpec,
  KTSParameterSpec,
  KyberParameterSpec,
  MLKEMParameterSpec,
  NamedParameterSpec,
} from "@merlon/lattice-kem";
import { ContextParameterSpec, MLDSAParameterSpec } from "@merlon/ml-dsa";
import { McElieceCCA2KeyGenParameterSpec, McElieceKeyGenParameterSpec } from "@merlon/mceliece-jce";
import {
  IESParameterSpec,
  MGF1ParameterSpec,
  OAEPParameterSpec,
  PSource,
} from "@merlon/parameters";
import {
  AEADParameterSpec,
  ChaCha20ParameterSpec,
  GCMParameterSpec,
  InlineIvParameterSpec,
  IvParameterSpec,
  PBEParameterSpec,
  RC2ParameterSpec,
  RC5ParameterSpec,
} from "@merlon/providers";
import { PSSParameterSpec, RSAKeyGenParameterSpec } from "@merlon/rsa";
import { SM2ParameterSpec } from "@merlon/sm2";

/** A plain value, or a row of the table with the arguments of its constructor. */
export type PackedSpec =
  | { readonly value: unknown }
  | { readonly row: number; readonly parts: readonly PackedSpec[] };

interface Row {
  readonly type: { readonly prototype: object };
  partsOf(spec: object): unknown[];
  make(...parts: unknown[]): unknown;
}

/** Without `make`, the parts are the constructor's arguments. */
function row<T extends object>(
  type: { readonly prototype: T },
  partsOf: (spec: T) => unknown[],
  make: (...parts: never[]) => T = (...parts) =>
    new (type as new (...parts: never[]) => T)(...parts),
): Row {
  return { type, partsOf, make };
}

function domainOf(spec: ECParameterSpec): unknown[] {
  return [spec.getCurve(), spec.getGenerator(), spec.getOrder(), spec.getCofactor()];
}

/**
 * The classes that workers can make again. A test holds it to every class that Merlon exports, so
 * only a job with parameters of a user's own class stays on the calling thread.
 */
const table = /* @__PURE__ */ lazy((): Row[] => [
  row(IvParameterSpec, (spec) => [specIv(spec)]),
  row(GCMParameterSpec, (spec) => [spec.getTLen(), specIv(spec)]),
  row(AEADParameterSpec, (spec) => [
    spec.getNonce(),
    spec.getMacSizeInBits(),
    spec.getAssociatedData(),
  ]),
  row(ChaCha20ParameterSpec, (spec) => [spec.getNonce(), spec.getCounter()]),
  row(RC2ParameterSpec, (spec) => [spec.getEffectiveKeyBits(), spec.getIV() ?? undefined]),
  row(RC5ParameterSpec, (spec) => [
    spec.getVersion(),
    spec.getRounds(),
    spec.getWordSize(),
    spec.getIV() ?? undefined,
  ]),
  row(InlineIvParameterSpec, (spec) => [spec.isEncryptedIv()]),
  row(OAEPParameterSpec, (spec) => [
    spec.getDigestAlgorithm(),
    spec.getMGFAlgorithm(),
    spec.getMGFParameters(),
    spec.getPSource(),
  ]),
  row(MGF1ParameterSpec, (spec) => [spec.getDigestAlgorithm()]),
  row(PSource.PSpecified, (spec) => [spec.getValue()]),
  row(IESParameterSpec, (spec) => [
    spec.getDerivationV(),
    spec.getEncodingV(),
    spec.getMacKeySize(),
    spec.getCipherKeySize(),
    spec.getNonce(),
    spec.getPointCompression(),
  ]),
  row(
    RSAKeyGenParameterSpec,
    (spec) => [spec.getKeysize(), spec.getPublicExponent(), spec.getKeyParams()],
  ),
  row(SM2ParameterSpec, (spec) => [spec.getID()]),
  row(
    PSSParameterSpec,
    (
      spec,
    ) => [
      spec.getDigestAlgorithm(),
      spec.getMGFAlgorithm(),
      spec.getMGFParameters(),
      spec.getSaltLength(),
      spec.getTrailerField(),
    ],
  ),
  row(
    PBEParameterSpec,
    (spec) => [spec.getSalt(), spec.getIterationCount(), spec.getParameterSpec()],
  ),
  ...[ElGamalParameterSpec, DHParameterSpec].map((type) =>
    row<ElGamalParameterSpec | DHParameterSpec>(
      type,
      (spec) => [spec.getP(), spec.getG(), spec.getL()],
    )
  ),
  row(DSAParameterSpec, (spec) => [spec.getP(), spec.getQ(), spec.getG()]),
  row(ECParameterSpec, domainOf),
  row(ECNamedCurveSpec, (spec) => [spec.getName(), ...domainOf(spec)]),
  row(ECImplicitlyCASpec, () => []),
  row(EllipticCurve, (curve) => [curve.getField(), curve.getA(), curve.getB(), curve.getSeed()]),
  row(ECPoint, (point) => [point.getAffineX(), point.getAffineY()]),
  row(ECFieldFp, (field) => [field.getP()]),
  row(ECFieldF2m, (field) => [field.getM(), field.getReductionPolynomial() ?? undefined]),
  row(
    EdDSAParameterSpec,
    (spec) => [spec.getCurveName() ?? spec.isPrehash(), spec.getContext() ?? undefined],
  ),
  row(ContextParameterSpec, (spec) => [spec.getContext()]),
  row(KEMParameterSpec, (spec) => [spec.getKeyAlgorithmName(), spec.getKeySize()]),
  row(
    KTSParameterSpec,
    (
      spec,
    ) => [
      spec.getKeyAlgorithmName(),
      spec.getKeySize(),
      spec.getOtherInfo(),
      spec.getKdfAlgorithm()?.getEncoded(),
    ],
    (algorithm: string, keySize: number, otherInfo: Uint8Array, kdf?: Uint8Array) =>
      new KTSParameterSpec.Builder(algorithm, keySize, otherInfo).withKdfAlgorithm(
        kdf ? { getEncoded: () => kdf } : null,
      ).build(),
  ),
  row(McElieceKeyGenParameterSpec, (spec) => [spec.getM(), spec.getT(), spec.getFieldPoly()]),
  row(McElieceCCA2KeyGenParameterSpec, (spec) => [
    spec.getM(),
    spec.getT(),
    spec.getFieldPoly(),
    spec.getDigest(),
  ]),
  ...[
    ECGenParameterSpec,
    NamedParameterSpec,
    MLKEMParameterSpec,
    KyberParameterSpec,
    MLDSAParameterSpec,
    XDHParameterSpec,
  ].map((type) => row<{ getName(): string }>(type, (spec) => [spec.getName()])),
]);

/** Describes a specification, a key size or null; undefined if a worker could not make it again. */
export function packSpec(spec: unknown): PackedSpec | undefined {
  if (Object(spec) !== spec || isBytes(spec)) return { value: spec };
  const rows = table();
  const prototype = Object.getPrototypeOf(spec);
  const row = rows.findIndex(({ type }) => type.prototype === prototype);
  const parts = rows[row]?.partsOf(spec as object).map(packSpec);
  return parts?.every((part) => part !== undefined) ? { row, parts } : undefined;
}

/** Makes the specification again. */
export function unpackSpec<T>(packed: PackedSpec): T {
  if ("value" in packed) return packed.value as T;
  return table()[packed.row].make(...packed.parts.map(unpackSpec)) as T;
}
