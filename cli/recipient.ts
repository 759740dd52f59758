// Files encrypted to an ML-KEM public key. `docs/formats.md` has the layout.

import { concat, constantTimeEqual, utf8 } from "@merlon/core/internal";
import type { MLKEMPublicKey } from "@merlon/lattice-kem";
import { KEM, type Key, type SecretKey } from "@merlon/providers";
import { StreamingAead, type StreamOptions } from "@merlon/streaming-aead";
import { Exit, Failure } from "./failure.ts";
import { peek, prepend } from "./stream_edges.ts";

const MAGIC = "MERLON", VERSION = 1;
/** The byte after the version is the position here, from 1. */
const PARAMETER_SETS = ["ML-KEM-512", "ML-KEM-768", "ML-KEM-1024"];
const PREFIX_SIZE = MAGIC.length + 2;

type ByteStream = ReadableStream<Uint8Array>;

function parameterSetOf(key: Key): number {
  return PARAMETER_SETS.indexOf((key as MLKEMPublicKey).getParams().getName().toUpperCase()) + 1;
}

/** The whole header is authenticated, in front of the caller's associated data. */
function bodyStream(
  direction: "encryptStream" | "decryptStream",
  secret: SecretKey,
  header: Uint8Array,
  options: StreamOptions,
) {
  const bytes = secret.getEncoded(), aead = new StreamingAead(bytes);
  const stream = aead[direction]({
    ...options,
    aad: concat([header, options.aad ?? new Uint8Array(0)]),
  });
  bytes.fill(0);
  secret.destroy();
  aead.destroy();
  return stream;
}

/** Tells whether a ciphertext is for a recipient, and gives the stream back whole. */
export async function isForRecipient(stream: ByteStream): Promise<[boolean, ByteStream]> {
  const [head, rest] = await peek(stream, MAGIC.length);
  return [constantTimeEqual(head, utf8(MAGIC)), prepend(head, rest)];
}

/** Encrypts to an ML-KEM public key. */
export function encryptToRecipient(
  stream: ByteStream,
  publicKey: Key,
  options: StreamOptions,
): ByteStream {
  const sent = KEM.getInstance("ML-KEM").newEncapsulator(publicKey).encapsulate();
  const header = concat([
    utf8(MAGIC),
    Uint8Array.of(VERSION, parameterSetOf(publicKey)),
    sent.encapsulation(),
  ]);
  return prepend(
    header,
    stream.pipeThrough(bodyStream("encryptStream", sent.key(), header, options)),
  );
}

/** Decrypts with an ML-KEM private key. */
export async function decryptAsRecipient(
  stream: ByteStream,
  privateKey: Key,
  options: StreamOptions,
): Promise<ByteStream> {
  const receiver = KEM.getInstance("ML-KEM").newDecapsulator(privateKey),
    size = PREFIX_SIZE + receiver.encapsulationSize();
  const [header, body] = await peek(stream, size),
    [version, parameterSet] = header.subarray(MAGIC.length);
  if (header.length >= PREFIX_SIZE && version !== VERSION) {
    throw new Failure(
      Exit.DATA,
      `The file has format version ${version}, and this release reads version ${VERSION}: update merlon`,
    );
  }
  if (PARAMETER_SETS[parameterSet - 1] && parameterSet !== parameterSetOf(privateKey)) {
    throw new Failure(
      Exit.SECRET,
      `The file is for an ${PARAMETER_SETS[parameterSet - 1]} key, and this is another`,
    );
  }
  if (header.length < size) throw new Failure(Exit.DATA, "The file is cut short");
  return body.pipeThrough(
    bodyStream(
      "decryptStream",
      receiver.decapsulate(header.subarray(PREFIX_SIZE)),
      header,
      options,
    ),
  );
}
