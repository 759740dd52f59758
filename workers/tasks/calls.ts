// The task of a batch of `encrypt` or `decrypt` calls.

import type { Bytes } from "@merlon/core";
import { type AlgorithmParameterSpec, SecretKeySpec } from "@merlon/providers";
import { ReusedCipher } from "../ciphers.ts";
import { CallReader, type PackedCalls, ROOM } from "../wire/calls.ts";
import { packError } from "../wire/errors.ts";
import { unpackProvider } from "../wire/providers.ts";
import { unpackSpec } from "../wire/specs.ts";
import type { PacketOutput } from "./packets.ts";

/** What the calls of one batch have in common. */
export interface CallKind {
  readonly opmode: number;
  readonly transformation: string;
  /** Undefined leaves the choice to each call's key and parameters. */
  readonly provider: string | undefined;
}

/** Runs a batch on a worker. */
export function calls(request: CallKind & PackedCalls): { buffer: Bytes; outputs: PacketOutput[] } {
  const { opmode, transformation, provider, buffer } = request;
  const choice = provider === undefined ? undefined : unpackProvider(provider);
  return { buffer, outputs: runCalls(request, new ReusedCipher(opmode, transformation, choice)) };
}

/** Runs each call into the place of its data. One that fails does not stop the others. */
export function runCalls(packed: PackedCalls, reused: ReusedCipher): PacketOutput[] {
  const { buffer } = packed;
  const reader = new CallReader(packed);
  const outputs: PacketOutput[] = [];
  let key: SecretKeySpec | undefined;
  while (reader.hasMore) {
    const newKey = reader.key();
    const spec = reader.spec();
    const aad = reader.bytes();
    const [start, length] = reader.data();
    if (newKey) {
      key?.destroy();
      key = new SecretKeySpec(newKey.bytes, newKey.algorithm);
      newKey.bytes.fill(0);
    }
    try {
      const params = unpackSpec<AlgorithmParameterSpec>(spec);
      const cipher = reused.start({ key: key!, params, aad });
      outputs.push(
        cipher.getOutputSize(length) <= length + ROOM
          ? cipher.doFinal(buffer, start, length, buffer, start)
          : cipher.doFinal(buffer, start, length),
      );
    } catch (error) {
      outputs.push(packError(error));
    }
  }
  key?.destroy();
  reused.destroy();
  return outputs;
}
