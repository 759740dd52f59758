import { type Bytes, InvalidParameterSpecException } from "@merlon/core";
import { type DerValue, readDer, refusingWith } from "@merlon/encodings/der";
import type { AlgorithmParametersSpi, SpecClass } from "@merlon/jce";
import { expectSpec } from "@merlon/parameters/internal";

/** How to handle the group of DSA, DH or ElGamal. Bad input throws `IOException`. */
export interface GroupCodec<Group extends object> {
  /** Returns a group if it is sound. */
  check(group: Group): Group;
  /** Reads and checks a group. */
  read(value: DerValue): Group;
  /** Writes a group. */
  write(group: Group): Bytes;
}

/** A group as `AlgorithmParameters`. `wanted` names its class: "a DSAParameterSpec". */
export function groupParameters<Group extends object>(
  what: string,
  type: SpecClass<Group>,
  wanted: string,
  { check, read, write }: GroupCodec<Group>,
): AlgorithmParametersSpi {
  return {
    engineAccept: (spec) =>
      refusingWith(InvalidParameterSpecException, () => check(expectSpec(spec, type, wanted))),
    engineDecode: (encoded) => read(readDer(encoded, what)),
    engineEncode: write,
  };
}
