import { InvalidParameterSpecException } from "@merlon/core";
import { describeType } from "@merlon/core/internal";
import type { SpecClass } from "@merlon/jce";

/** Returns `spec` if it is an instance of `type`. `wanted` names that class: "an IvParameterSpec". */
export function expectSpec<T>(spec: unknown, type: SpecClass<T>, wanted: string): T {
  if (spec instanceof type) return spec;
  throw new InvalidParameterSpecException(
    `Cannot use ${describeType(spec)} as these parameters: pass ${wanted}`,
  );
}
