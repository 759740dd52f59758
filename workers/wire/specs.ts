// Parameter specifications in a form that crosses threads.

import * as jce from "@merlon/providers";
import { isBytes } from "@merlon/core/internal";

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
function table(): Row[] {
  return [
    row(jce.IvParameterSpec, (spec) => [spec.getIV()]),
    row(jce.GCMParameterSpec, (spec) => [spec.getTLen(), spec.getIV()]),
    row(
      jce.AEADParameterSpec,
      (spec) => [spec.getNonce(), spec.getMacSizeInBits(), spec.getAssociatedData()],
    ),
    row(jce.ChaCha20ParameterSpec, (spec) => [spec.getNonce(), spec.getCounter()]),
    row(jce.RC2ParameterSpec, (spec) => [spec.getEffectiveKeyBits(), spec.getIV() ?? undefined]),
    row(
      jce.RC5ParameterSpec,
      (
        spec,
      ) => [spec.getVersion(), spec.getRounds(), spec.getWordSize(), spec.getIV() ?? undefined],
    ),
    row(jce.InlineIvParameterSpec, (spec) => [spec.isEncryptedIv()]),
    row(
      jce.PBEParameterSpec,
      (spec) => [spec.getSalt(), spec.getIterationCount(), spec.getParameterSpec()],
    ),
  ];
}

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
