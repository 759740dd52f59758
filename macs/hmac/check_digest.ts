import { type Digest, IllegalArgumentException } from "@merlon/core";
import { describeType } from "@merlon/core/internal";

/** Returns `digest` if it is a lightweight digest. `user` names who wants it. */
export function checkDigest(digest: unknown, user: string): Digest {
  if (typeof (digest as Digest | null)?.getByteLength === "function") return digest as Digest;
  throw new IllegalArgumentException(
    `Cannot build ${user} on ${describeType(digest)}: pass a digest, such as new SHA256Digest()`,
  );
}
