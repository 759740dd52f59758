// Files encrypted to an ML-KEM public key. `docs/formats.md` has the layout.

import { concat, utf8 } from "@merlon/core/internal";
import type { MLKEMPublicKey } from "@merlon/lattice-kem";
import { KEM, type Key, type SecretKey } from "@merlon/providers";
import { Exit, Failure } from "../failure.ts";
import { checkVersion, cutShort, type Envelope } from "./envelope.ts";
import { MAGIC } from "./magic.ts";

const VERSION = 1;
/** The byte after the version is the position here, from 1. */
const PARAMETER_SETS = ["ML-KEM-512", "ML-KEM-768", "ML-KEM-1024"];
const PREFIX_SIZE = MAGIC.recipient.length + 2;

function checkAlgorithm(key: Key): void {
  if (/^ML-KEM/i.test(key.getAlgorithm())) return;
  throw new Failure(
    Exit.SECRET,
    `Bad key: a recipient has an ML-KEM key, and this is for ${key.getAlgorithm()}. Other keys need --transformation`,
  );
}

function parameterSetOf(key: Key): number {
  return PARAMETER_SETS.indexOf((key as MLKEMPublicKey).getParams().getName().toUpperCase()) + 1;
}

function envelope(header: Uint8Array, secret: SecretKey): Envelope {
  const key = secret.getEncoded();
  secret.destroy();
  return { header, key };
}

/** Starts a file for the owner of an ML-KEM public key. */
export function newRecipientEnvelope(publicKey: Key): Envelope {
  checkAlgorithm(publicKey);
  const sent = KEM.getInstance("ML-KEM").newEncapsulator(publicKey).encapsulate();
  const prefix = Uint8Array.of(...utf8(MAGIC.recipient), VERSION, parameterSetOf(publicKey));
  return envelope(concat([prefix, sent.encapsulation()]), sent.key());
}

/** Reads the header at the front of `head` with an ML-KEM private key. */
export function openRecipientEnvelope(head: Uint8Array, privateKey: Key): Envelope {
  checkAlgorithm(privateKey);
  const receiver = KEM.getInstance("ML-KEM").newDecapsulator(privateKey);
  const size = PREFIX_SIZE + receiver.encapsulationSize();
  const [version, parameterSet] = head.subarray(MAGIC.recipient.length);
  checkVersion(version, VERSION);
  if (PARAMETER_SETS[parameterSet - 1] && parameterSet !== parameterSetOf(privateKey)) {
    throw new Failure(
      Exit.SECRET,
      `The file is for an ${PARAMETER_SETS[parameterSet - 1]} key, and this is another`,
    );
  }
  if (head.length < size) throw cutShort();
  return envelope(head.slice(0, size), receiver.decapsulate(head.subarray(PREFIX_SIZE, size)));
}
