// Files encrypted with a password alone. `docs/formats.md` has the layout.

import { concat, randomBytes, utf8 } from "@merlon/core/internal";
import { SCrypt } from "@merlon/kdf/scrypt";
import { blaming, Exit, Failure } from "../failure.ts";
import { checkVersion, cutShort, type Envelope } from "./envelope.ts";
import { MAGIC } from "./magic.ts";

const VERSION = 1;
/** scrypt's log2(N), r and p, which take 128 MiB. */
const COST = [17, 8, 1];
const COST_AT = MAGIC.password.length + 1;
const SALT_AT = COST_AT + COST.length;
const SALT_SIZE = 16;
const KEY_SIZE = 32;
const MIB = 2 ** 20;
/** The most that a header may ask for, as 128 · N · r · p. It bounds both memory and time. */
const MAX_COST = 1024 * MIB;

function derive(header: Uint8Array, password: string): Envelope {
  const [logN, r, p] = header.subarray(COST_AT);
  if (128 * 2 ** logN * r * p > MAX_COST) {
    throw new Failure(
      Exit.DATA,
      `The header asks for scrypt with N = 2^${logN}, r = ${r} and p = ${p}, which is past the limit of ${
        MAX_COST / MIB
      } MiB: the file is damaged`,
    );
  }
  // Systems differ in how they compose the accents that are typed.
  const bytes = utf8(password.normalize("NFC"));
  try {
    const scrypt = () =>
      SCrypt.generate(bytes, header.subarray(SALT_AT), 2 ** logN, r, p, KEY_SIZE);
    return { header, key: blaming(Exit.DATA, "The header is unusable", scrypt) };
  } finally {
    bytes.fill(0);
  }
}

/** Starts a file under a new salt. */
export function newPasswordEnvelope(password: string): Envelope {
  const prefix = Uint8Array.of(...utf8(MAGIC.password), VERSION, ...COST);
  return derive(concat([prefix, randomBytes(SALT_SIZE)]), password);
}

/** Reads the header at the front of `head`. */
export function openPasswordEnvelope(head: Uint8Array, password: string): Envelope {
  checkVersion(head[MAGIC.password.length], VERSION);
  if (head.length < SALT_AT + SALT_SIZE) throw cutShort();
  return derive(head.slice(0, SALT_AT + SALT_SIZE), password);
}
