// The cipher of GB/T 32918.4. C1 is the sender's one-time point, C2 the masked message, and C3 a
// digest of the message between the coordinates of the shared point.

import { drawUntil, expand } from "@merlon/asymmetric";
import {
  type Bytes,
  DataLengthException,
  type Digest,
  InvalidCipherTextException,
  type RandomSource,
} from "@merlon/core";
import { concat, constantTimeEqual, copyOf, xor } from "@merlon/core/internal";
import type { ECPoint } from "@merlon/ec";
import type { Group } from "@merlon/ec/internal";

/** The order of the three parts of a ciphertext. */
export type SM2Mode = "C1C2C3" | "C1C3C2";

/** SM2 under one key, in one direction. */
export interface Sm2Operation {
  /** The curve. */
  readonly group: Group;
  /** The digest of C3 and of the key derivation. */
  readonly digest: Digest;
  /** The order of the parts. */
  readonly mode: SM2Mode;
  /** The recipient's validated point, to encrypt; or its private value, to decrypt. */
  readonly key: ECPoint | bigint;
  /** Where the one-time value comes from. */
  readonly random: RandomSource;
}

/** How many bytes C1 and C3 take. */
export function overheadOf({ group, digest }: Sm2Operation): number {
  return 1 + 2 * group.coordinateSize + digest.getDigestSize();
}

/** Masks or unmasks `input` under the shared point, and gives C3 of the plaintext. */
function transform(
  { group, digest, key }: Sm2Operation,
  shared: ECPoint,
  input: Uint8Array,
): { output: Bytes; c3: Bytes } {
  const secret = group.encode(shared).subarray(1);
  const stream = expand(digest, secret, input.length, { first: 1 });
  const output = copyOf(input);
  xor(output, stream, output);
  digest.update(secret.subarray(0, group.coordinateSize));
  digest.update(typeof key === "bigint" ? output : input);
  digest.update(secret.subarray(group.coordinateSize));
  secret.fill(0);
  stream.fill(0);
  return { output, c3: digest.doFinal() };
}

function encrypt(operation: Sm2Operation, recipient: ECPoint, message: Uint8Array): Bytes {
  const { group, mode, random } = operation;
  return drawUntil(() => {
    const k = group.randomScalar(random);
    const { output: c2, c3 } = transform(operation, group.multiply(recipient, k), message);
    // The mask of a very short message can be all zeros.
    if (constantTimeEqual(c2, message)) return undefined;
    return concat([group.multiplier(k).publicPoint(), ...mode === "C1C2C3" ? [c2, c3] : [c3, c2]]);
  });
}

function decrypt(operation: Sm2Operation, d: bigint, sealed: Uint8Array): Bytes {
  const { group, digest, mode } = operation;
  const c1Size = 1 + 2 * group.coordinateSize;
  const c3Size = digest.getDigestSize();
  const c1 = sealed.length < c1Size + c3Size ? undefined : group.decode(sealed.subarray(0, c1Size));
  if (!c1) {
    throw new InvalidCipherTextException(
      `Cannot decrypt ${sealed.length} bytes with SM2: they must start with 04 and a point of the key's curve, and be at least ${
        c1Size + c3Size
      }. sm-crypto leaves the 04 out`,
    );
  }
  const rest = sealed.subarray(c1Size);
  const [c2, given] = mode === "C1C2C3"
    ? [rest.subarray(0, -c3Size), rest.subarray(-c3Size)]
    : [rest.subarray(c3Size), rest.subarray(0, c3Size)];
  const { output, c3 } = transform(operation, group.multiply(c1, d), c2);
  if (constantTimeEqual(c3, given)) return output;
  output.fill(0);
  throw new InvalidCipherTextException(
    `Cannot decrypt: the key is wrong, the order is not ${mode}, or the data was changed`,
  );
}

/** Encrypts or decrypts a whole message. Throws the exceptions of the lightweight API. */
export function sm2Process(operation: Sm2Operation, input: Uint8Array): Bytes {
  if (input.length === 0) {
    throw new DataLengthException("Cannot use SM2 on an empty input: pass at least one byte");
  }
  const { key } = operation;
  return typeof key === "bigint" ? decrypt(operation, key, input) : encrypt(operation, key, input);
}
