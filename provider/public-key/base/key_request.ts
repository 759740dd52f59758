import { InvalidAlgorithmParameterException } from "@merlon/core";
import { describeType } from "@merlon/core/internal";

/** The error for a key pair generator that got the wrong class of parameters. */
export function wrongRequest(request: unknown, algorithm: string, wanted: string): Error {
  return new InvalidAlgorithmParameterException(
    `Cannot make ${algorithm} keys from ${describeType(request)}: pass a size in bits or ${wanted}`,
  );
}
