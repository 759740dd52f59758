// Whether streams encrypt or refuse, and whether a cancel destroys the cipher.

import {
  Cipher,
  CipherStream,
  IvParameterSpec,
  SecretKeySpec,
  StreamingAead,
} from "@merlon/merlon";

const ZEROS = new Uint8Array(64);

function newCipher(): Cipher {
  const cipher = Cipher.getInstance("AES/CTR/NoPadding");
  const block = ZEROS.subarray(0, 16);
  cipher.init(Cipher.ENCRYPT_MODE, new SecretKeySpec(block, "AES"), new IvParameterSpec(block));
  return cipher;
}

/** The name of the error, or whether the output differs from the input. */
async function outcomeOf(run: () => unknown): Promise<string> {
  try {
    const output = new Uint8Array(await new Response(await run() as BodyInit).arrayBuffer());
    return output.some(Boolean) ? "changed" : "unchanged";
  } catch (error) {
    return (error as Error).name;
  }
}

/** Runs each kind of stream, and tells how that went. */
export async function exerciseStreams(): Promise<object> {
  const aead = new StreamingAead(ZEROS);
  const piped = (stream: TransformStream) => new Response(ZEROS).body!.pipeThrough(stream);
  // Not every host passes a stream's own error to a `Response`.
  const first = async (stream: ReadableStream) => (await stream.getReader().read()).value;
  return {
    cipher: await outcomeOf(() => piped(new CipherStream(newCipher()))),
    encrypt: await outcomeOf(() => piped(aead.encryptStream())),
    junk: await outcomeOf(() => first(piped(aead.decryptStream()))),
    junkRange: await outcomeOf(() => first(aead.decryptRange(ZEROS))),
    cancelled: await outcomeOf(async () => {
      const cipher = newCipher();
      await new CipherStream(cipher).readable.cancel();
      await new Promise((resolve) => setTimeout(resolve, 0));
      return cipher.update(ZEROS);
    }),
  };
}

export default { fetch: async (): Promise<Response> => Response.json(await exerciseStreams()) };
