// The files of `openssl enc`, with the defaults of OpenSSL 3: "Salted__", the salt, the ciphertext.

import type { KeyParameter } from "@merlon/core";
import { concat, EMPTY, randomBytes, utf8 } from "@merlon/core/internal";
import { OpenSSLPBEParametersGenerator, PKCS5S2ParametersGenerator } from "@merlon/pbkdf";
import { checkIterations } from "@merlon/pbkdf/internal";
import { Cipher } from "@merlon/providers";
import { allDigests, findDigest } from "@merlon/symmetric/digests";
import { Exit, Failure, tell } from "../failure.ts";
import type { ByteStream } from "../input.ts";
import { type PasswordOptions, readPassword } from "../keys/secrets.ts";
import { prepend, readHead } from "../stream_edges.ts";
import { cutShort } from "./envelope.ts";
import { formatOf, guess, MAGIC } from "./magic.ts";
import { openSslCipher } from "./openssl_ciphers.ts";

/** The options that stand for those of `openssl enc`. */
export interface OpenSslOptions extends PasswordOptions {
  readonly pbkdf2?: boolean;
  readonly iterations?: number;
  readonly digest?: string;
  readonly salt?: Uint8Array;
  readonly nosalt?: boolean;
}

const SALT_SIZE = 8;
const HEADER_SIZE = MAGIC.openssl.length + SALT_SIZE;
const DEFAULT_ITERATIONS = 10_000;
/** Enough to tell what else an input is. */
const HEAD_SIZE = 64;

/** The salt that the flags state. It is then not in the file. */
function statedSalt({ salt, nosalt }: OpenSslOptions): Uint8Array | undefined {
  if (!salt || salt.length === SALT_SIZE) return nosalt ? EMPTY : salt;
  throw new Failure(
    Exit.USAGE,
    `Cannot use a ${salt.length}-byte --salt with --openssl: use ${SALT_SIZE} bytes`,
  );
}

async function readSalt(stream: ByteStream): Promise<[salt: Uint8Array, body: ByteStream]> {
  const head = await readHead(stream, HEAD_SIZE);
  if (formatOf(head) !== "openssl") {
    throw new Failure(
      Exit.DATA,
      guess(head) ??
        `The input does not start with "${MAGIC.openssl}": if openssl had -S or -nosalt, pass --salt or --nosalt`,
    );
  }
  if (head.length < HEADER_SIZE) throw cutShort();
  return [
    head.subarray(MAGIC.openssl.length, HEADER_SIZE),
    prepend(head.subarray(HEADER_SIZE), stream),
  ];
}

/** Reads the password, and returns the step from the input to the output. */
export async function prepareOpenSsl(
  name: string,
  forEncryption: boolean,
  options: OpenSslOptions,
): Promise<(stream: ByteStream) => Promise<ByteStream>> {
  const cipher = openSslCipher(name);
  const stated = statedSalt(options);
  const digest = findDigest(allDigests(), options.digest ?? "SHA-256")?.create();
  if (!digest) {
    throw new Failure(
      Exit.USAGE,
      `No digest "${options.digest}": use one such as sha256, sha512 or md5`,
    );
  }
  // As with -iter, a count implies PBKDF2.
  const iterations = options.iterations ?? (options.pbkdf2 ? DEFAULT_ITERATIONS : undefined);
  const generator = iterations
    ? new PKCS5S2ParametersGenerator(digest)
    : new OpenSSLPBEParametersGenerator(digest);
  checkIterations(iterations ?? 1);
  const password = utf8(await readPassword(options, forEncryption));

  function convert(salt: Uint8Array, body: ByteStream): ByteStream {
    tell(
      "the files of openssl enc are not authenticated: a change, or a wrong password, can go unnoticed" +
        (forEncryption && !iterations ? ". Without --pbkdf2, guessing the password is fast" : ""),
    );
    generator.init(password, salt, iterations ?? 1);
    const derived = generator.generateDerivedParameters(8 * cipher.keySize, 8 * cipher.ivSize);
    const key = derived.getParameters() as KeyParameter;
    const opmode = forEncryption ? Cipher.ENCRYPT_MODE : Cipher.DECRYPT_MODE;
    const transform = cipher.start(opmode, key.getKey(), derived.getIV());
    password.fill(0);
    generator.destroy();
    key.destroy();
    return body.pipeThrough(transform);
  }

  return async (stream) => {
    if (stated) return convert(stated, stream);
    if (!forEncryption) return convert(...await readSalt(stream));
    const salt = randomBytes(SALT_SIZE);
    return prepend(concat([utf8(MAGIC.openssl), salt]), convert(salt, stream));
  };
}
