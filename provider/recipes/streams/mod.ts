/**
 * Web streams over the JCE's ciphers.
 *
 * @module
 */

import { type ByteArray, type Bytes, IllegalArgumentException } from "@merlon/core";
import { checkBytes, describeType } from "@merlon/core/internal";
import type { Cipher } from "@merlon/jce";
import { DeferredTransformStream } from "./deferred.ts";
import { type Controller, guard, type SecretTransformer } from "./guard.ts";

function transformerOf(cipher: Cipher): SecretTransformer<ByteArray> {
  if (typeof cipher?.doFinal !== "function" || typeof cipher.update !== "function") {
    throw new IllegalArgumentException(
      `Cannot make a stream of ${describeType(cipher)}: pass an initialised Cipher`,
    );
  }
  cipher.getOutputSize(0); // Refuses a cipher without `init` now, not at the first chunk.

  function emit(controller: Controller, step: () => Bytes): void {
    try {
      const output = step();
      if (output.length > 0) controller.enqueue(output);
    } catch (error) {
      cipher.destroy();
      throw error;
    }
  }

  return {
    transform: (chunk, controller) =>
      emit(controller, () => cipher.update(checkBytes(chunk, "a chunk of the stream"))),
    flush: (controller) => emit(controller, () => cipher.doFinal()),
    cancel: () => cipher.destroy(),
  };
}

/**
 * Passes a stream through a cipher, as Java's `CipherInputStream` and `CipherOutputStream` do,
 * except that a bad tag or bad padding always errors the stream.
 *
 * An authenticated mode holds all plaintext back until its tag is verified; `StreamingAead` does
 * not need to. A stream that fails or is cancelled destroys the cipher, so that half a message
 * cannot run into the next one.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { Cipher, CipherStream, IvParameterSpec, SecretKeySpec } from "@merlon/merlon";
 *
 * const zeros = new Uint8Array(16), cipher = Cipher.getInstance("RC6/CBC/NoPadding");
 * cipher.init(Cipher.ENCRYPT_MODE, new SecretKeySpec(zeros, "RC6"), new IvParameterSpec(zeros));
 * const body = new Blob([zeros]).stream().pipeThrough(new CipherStream(cipher));
 * assertEquals((await new Response(body).bytes()).toHex(), "8fc3a53656b1f778c129df4e9848a41e");
 * ```
 */
export class CipherStream extends DeferredTransformStream<ByteArray, Bytes> {
  /** Takes a cipher in `ENCRYPT_MODE` or `DECRYPT_MODE`. Leave it alone until the stream ends. */
  constructor(cipher: Cipher) {
    const [transformer, check] = guard(transformerOf(cipher));
    super(transformer);
    check(this);
  }
}
