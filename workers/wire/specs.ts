// Parameter specifications in a form that crosses threads.

import { isBytes, lazy } from "@merlon/core/internal";
import { ECGenParameterSpec } from "@merlon/ec";
import { ElGamalParameterSpec } from "@merlon/elgamal";
import { KyberParameterSpec, MLKEMParameterSpec, NamedParameterSpec } from "@merlon/lattice-kem";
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
  RC2ParameterSpec,
  RC5ParameterSpec,
} from "@merlon/providers";
import { RSAKeyGenParameterSpec } from "@merlon/rsa";

/** A plain value, or a row of the table with the arguments of its constructor. */
export type PackedSpec =
  | { readonly value: unknown }
  | { readonly row: number; readonly parts: readonly PackedSpec[] };

interface Row {
  readonly type: { readonly prototype: object };
  partsOf(spec: object): unknown[];
}

function row<T extends object>(
  type: { readonly prototype: T },
  partsOf: (spec: T) => unknown[],
): Row {
  return { type, partsOf };
}

/** The classes that workers can make again. A job with any other stays on the calling thread. */
const table = /* @__PURE__ */ lazy((): Row[] => [
  row(IvParameterSpec, (spec) => [spec.getIV()]),
  row(GCMParameterSpec, (spec) => [spec.getTLen(), spec.getIV()]),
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
  row(RSAKeyGenParameterSpec, (spec) => [spec.getKeysize(), spec.getPublicExponent()]),
  row(ElGamalParameterSpec, (spec) => [spec.getP(), spec.getG()]),
  row(McElieceKeyGenParameterSpec, (spec) => [spec.getM(), spec.getT(), spec.getFieldPoly()]),
  row(McElieceCCA2KeyGenParameterSpec, (spec) => [
    spec.getM(),
    spec.getT(),
    spec.getFieldPoly(),
    spec.getDigest(),
  ]),
  ...[ECGenParameterSpec, NamedParameterSpec, MLKEMParameterSpec, KyberParameterSpec].map((type) =>
    row<{ getName(): string }>(type, (spec) => [spec.getName()])
  ),
]);

/** Describes a specification, a key size or null; undefined if a worker could not make it again. */
export function packSpec(spec: unknown): PackedSpec | undefined {
  if (Object(spec) !== spec || isBytes(spec)) return { value: spec };
  const rows = table(), prototype = Object.getPrototypeOf(spec);
  const row = rows.findIndex(({ type }) => type.prototype === prototype);
  const parts = rows[row]?.partsOf(spec as object).map(packSpec);
  return parts?.every((part) => part !== undefined) ? { row, parts } : undefined;
}

/** Makes the specification again. */
export function unpackSpec<T>(packed: PackedSpec): T {
  if ("value" in packed) return packed.value as T;
  const type = table()[packed.row].type as new (...parts: unknown[]) => T;
  return new type(...packed.parts.map(unpackSpec));
}
