// The signature of GB/T 32918.2.

import {
  drawUntil,
  type DssEncoding,
  type DssPair,
  hedgedSource,
  isInRange,
  modInverse,
  nonces,
  randomInRange,
  type Signing,
  type Verifying,
} from "@merlon/asymmetric";
import { type Digest, type RandomSource, SignatureException } from "@merlon/core";
import { concat, type ExceptionClass } from "@merlon/core/internal";
import type { ECParameterSpec, ECPoint } from "@merlon/ec";
import { ecdsaPrivate, groupOf } from "@merlon/ec/internal";
import { toBigInt, toBytes } from "@merlon/encodings/der";
import { SM3 } from "@merlon/symmetric/digests";

/** All that signer and verifier must agree on, but for the key. */
export interface Sm2Settings {
  /** The curve. */
  readonly domain: ECParameterSpec;
  /** The digest of the ID and of the message, with nothing in it. */
  readonly digest: Digest;
  /** The form of the signature. */
  readonly encoding: DssEncoding;
  /** The signer's user ID, if it is not the default. */
  readonly id?: Uint8Array;
}

const DEFAULT_ID = "1234567812345678";

/** The message, after Z: the digest of the signer's ID, curve and public point. */
function messageOf(settings: Sm2Settings, point: ECPoint) {
  const { domain, digest, id = new TextEncoder().encode(DEFAULT_ID) } = settings;
  const curve = domain.getCurve();
  const { coordinateSize } = groupOf(domain);
  const coordinates = [domain.getGenerator(), point].flatMap((
    p,
  ) => [p.getAffineX(), p.getAffineY()]);
  const numbers = [curve.getA(), curve.getB(), ...coordinates];
  const idBits = toBytes(BigInt(8 * id.length), 2);
  digest.update(concat([idBits, id, ...numbers.map((value) => toBytes(value, coordinateSize))]));
  const z = digest.doFinal();
  digest.update(z);
  return {
    update: (input: Uint8Array) => digest.update(input),
    finish: () => toBigInt(digest.doFinal()),
    reset() {
      digest.reset();
      digest.update(z);
    },
  };
}

/** Deriving the public point costs as much as a signature, so it lives as long as its key object. */
const publicPoints = new WeakMap<object, ECPoint>();

/** Signs under the private value `d` of `key`. One that SM2 cannot use is a `Refusal`. */
export function sm2Signing(
  settings: Sm2Settings,
  { key, d, random }: { key: object; d: bigint; random: RandomSource | null },
  Refusal: ExceptionClass,
): Signing {
  const { domain, encoding } = settings;
  const group = groupOf(domain);
  const { order } = group;
  if (d === order - 1n) {
    throw new Refusal(
      "Cannot sign with that key: SM2's private value must be below the order less 1",
    );
  }
  if (!publicPoints.has(key)) publicPoints.set(key, group.multiply(domain.getGenerator(), d));
  const message = messageOf(settings, publicPoints.get(key)!);
  const secret = ecdsaPrivate(group, d);

  function sign(e: bigint): DssPair {
    // ECDSA hedges with SHA-256, so a key that serves both schemes never gets one nonce in both.
    const nextNonce = nonces(secret, e, hedgedSource(random, SM3));
    return drawUntil(() => {
      const k = nextNonce();
      if (k === 0n || k >= order) return undefined;
      const r = (e + secret.commit(k)) % order;
      // s = (k − rd) / (1 + d). A random factor, which cancels, hides d from the inversion's time.
      const blind = randomInRange(1n, order - 1n);
      const blindedD = blind * d % order;
      const s = modInverse(blind + blindedD, order) * (blind * k + (order - r) * blindedD) % order;
      return r === 0n || r + k === order || s === 0n ? undefined : { r, s };
    });
  }
  return {
    message,
    backend: () => group.backend,
    sign: () => encoding.write(sign(message.finish()), order),
  };
}

/** Verifies under a point that was validated. As in BC, a malformed signature gives false. */
export function sm2Verifying(settings: Sm2Settings, point: ECPoint): Verifying {
  const group = groupOf(settings.domain);
  const { order } = group;
  const message = messageOf(settings, point);

  function read(signature: Uint8Array): DssPair | undefined {
    try {
      return settings.encoding.read(signature, order);
    } catch (error) {
      if (error instanceof SignatureException) return undefined;
      throw error;
    }
  }
  return {
    message,
    backend: () => "js",
    verify(signature) {
      const pair = read(signature);
      if (!pair || !isInRange(pair, order)) return false;
      const t = (pair.r + pair.s) % order;
      const x = t === 0n ? undefined : group.combine(pair.s, t, point);
      return x !== undefined && (message.finish() + x) % order === pair.r;
    },
  };
}
