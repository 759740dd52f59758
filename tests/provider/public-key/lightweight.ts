import { lazy } from "@merlon/core/internal";
import * as m from "../../../mod.ts";
import { hex } from "../../support/data.ts";
import recorded from "./java_lightweight.json" with { type: "json" };
import { privateFrom, publicFrom } from "./keys.ts";
import { MESSAGE } from "./signing.ts";

/** Bytes that Bouncy Castle made. */
export const bc = (name: string) => hex(recorded[name]);

export const sm2Pair = lazy(() =>
  new m.KeyPair(publicFrom("EC", bc("sm2 public")), privateFrom("EC", bc("sm2 private")))
);

export function signWith(signer, parameters, message = MESSAGE) {
  signer.init(true, parameters);
  signer.update(message, 0, message.length);
  return signer.generateSignature();
}

export function verifyWith(signer, parameters, signature, message = MESSAGE) {
  signer.init(false, parameters);
  message.forEach((byte) => signer.update(byte));
  return signer.verifySignature(signature);
}

export function processWith(engine, forEncryption: boolean, parameters, input) {
  engine.init(forEncryption, parameters);
  return engine.processBlock(input, 0, input.length);
}
