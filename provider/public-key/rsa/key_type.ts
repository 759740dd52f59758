import { RSA_OID } from "@merlon/asymmetric";
import { IOException } from "@merlon/core";
import { describeType, lazy } from "@merlon/core/internal";
import { der } from "@merlon/encodings/der";
import type { AlgorithmParameterSpec } from "@merlon/jce";

/** What an RSA key is for: anything, or only PSS. */
export interface RsaKeyType {
  /** The key's `getAlgorithm`. */
  readonly algorithm: string;
  /** The parameters that the key is held to, if any. */
  readonly parameters: AlgorithmParameterSpec | null;
  /** Its `AlgorithmIdentifier`. */
  identifier(): Uint8Array;
}

/** A key for any use. */
export const PLAIN_RSA: RsaKeyType = {
  algorithm: "RSA",
  parameters: null,
  identifier: /* @__PURE__ */ lazy(() => der.algorithm(RSA_OID, der.nothing())),
};

/** The type of a plain key, which has no parameters. Throws `IOException`. */
export function plainKeyType(parameters: AlgorithmParameterSpec | null): RsaKeyType {
  if (parameters === null) return PLAIN_RSA;
  throw new IOException(
    `Cannot put ${describeType(parameters)} in an RSA key: use the name "RSASSA-PSS"`,
  );
}
