// The tasks of `sign` and `verify`: a batch of messages under one key.

import { type Bytes, SignatureException } from "@merlon/core";
import { copyOf } from "@merlon/core/internal";
import { type AlgorithmParameterSpec, type Key, Signature } from "@merlon/providers";
import { CallReader, type PackedCalls } from "../wire/calls.ts";
import { type PackedKey, withKey } from "../wire/keys.ts";
import { unpackProvider } from "../wire/providers.ts";
import { type PackedSpec, unpackSpec } from "../wire/specs.ts";

/** What the messages of one call share, in the form that crosses threads. */
export interface SignatureRecipe {
  readonly signs: boolean;
  readonly algorithm: string;
  readonly provider: string;
  readonly key: PackedKey;
  readonly params: PackedSpec;
}

/** Gives a message's signature, or whether `signature` is right. */
export type Signer = (data: Uint8Array, signature: Uint8Array) => Bytes | boolean;

/** Initialises `service`. The parameters go first, since some schemes read them at `init`. */
export function signerOf(
  service: Signature,
  signs: boolean,
  key: Key,
  params: AlgorithmParameterSpec | null | undefined,
): Signer {
  if (params != null) service.setParameter(params);
  if (signs) service.initSign(key);
  else service.initVerify(key);
  return (data, signature) => {
    service.update(data);
    if (signs) return service.sign();
    try {
      return service.verify(signature);
    } catch (error) {
      if (!(error instanceof SignatureException)) throw error;
      // A malformed signature may have left its message behind.
      service.initVerify(key);
      return false;
    }
  };
}

/** Signs or verifies a batch, in which each message is followed by its signature or by nothing. */
export function signatures(
  request: SignatureRecipe & PackedCalls,
): { buffer: Bytes; outputs: (Bytes | boolean)[] } {
  const { signs, algorithm, provider, params, buffer } = request;
  const service = Signature.getInstance(algorithm, unpackProvider(provider));
  const reader = new CallReader(request);
  const outputs: (Bytes | boolean)[] = [];
  try {
    withKey(request.key, provider, (key) => {
      const signer = signerOf(service, signs, key, unpackSpec(params));
      while (reader.hasMore) {
        const output = signer(reader.bytes()!, reader.bytes()!);
        // A reply's arrays are moved, so each must own its buffer.
        outputs.push(typeof output === "boolean" ? output : copyOf(output));
      }
    });
  } finally {
    service.destroy();
  }
  return { buffer, outputs };
}
