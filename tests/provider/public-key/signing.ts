import { lazy } from "@merlon/core/internal";
import * as m from "../../../mod.ts";
import { hex } from "../../support/data.ts";
import java from "./java_signatures.json" with { type: "json" };
import { privateFrom, publicFrom } from "./keys.ts";

export const MESSAGE = new TextEncoder().encode("pay 10");

export const sha256 = (bytes: Uint8Array) =>
  m.MessageDigest.getInstance("SHA-256").digest(bytes).toHex();

/** The source that Java's recorded values were made with. */
export function heron() {
  const random = m.SecureRandom.getInstance("SHA1PRNG");
  random.setSeed(new TextEncoder().encode("heron"));
  return random;
}

/** A service by a name that may end in "@BC" or "@SunJCE". */
export const instance = <T>(
  Service: { getInstance(name: string, provider?: string): T },
  name: string,
) => Service.getInstance(...name.split("@") as [string, string?]);

export function seededPair(name: string, request?: number | object) {
  const generator = instance(m.KeyPairGenerator, name);
  generator.initialize(request, heron());
  return generator.generateKeyPair();
}

const mlDsaPair = lazy(() => seededPair("ML-DSA-44@BC"));

/** New objects for a pair that Java made. Its RSA modulus has 1,025 bits. */
export function pairOf(family: string) {
  if (family === "ML-DSA-44") return mlDsaPair();
  const keys = java.keys[family];
  return new m.KeyPair(
    publicFrom(family, hex(keys.public)),
    privateFrom(family, hex(keys.private)),
  );
}

export function sign(name: string, key: m.Key, { message = MESSAGE, spec, random } = {}) {
  const signer = instance(m.Signature, name);
  if (spec) signer.setParameter(spec);
  signer.initSign(key, random);
  signer.update(message);
  return signer.sign();
}

/** "true", "false", or "throws" for a `SignatureException`. */
export function verdict(
  name: string,
  key: m.Key,
  signature: Uint8Array,
  { message = MESSAGE, spec } = {},
) {
  const verifier = instance(m.Signature, name);
  verifier.initVerify(key);
  if (spec) verifier.setParameter(spec);
  verifier.update(message);
  try {
    return String(verifier.verify(signature));
  } catch (error) {
    if (error instanceof m.SignatureException) return "throws";
    throw error;
  }
}

export function agreed(name: string, ours: m.Key, theirs: m.Key) {
  const agreement = instance(m.KeyAgreement, name);
  agreement.init(ours);
  agreement.doPhase(theirs, true);
  return agreement;
}

/** Runs `action`, and counts its calls on the host's source of randomness. */
export function countDraws(action: () => void) {
  const real = crypto.getRandomValues;
  let draws = 0;
  crypto.getRandomValues = (array) => (draws++, real.call(crypto, array));
  try {
    action();
  } finally {
    delete crypto.getRandomValues;
  }
  return draws;
}
