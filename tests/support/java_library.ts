// The other half of tests/java/RecordLibrary.java, which ran on OpenJDK 17 with Bouncy Castle 1.72.

import { assertEquals } from "@std/assert";
import { Buffer } from "node:buffer";
import { createHash } from "node:crypto";
import recorded from "../fixtures/java_library.json" with { type: "json" };

export { recorded };

/** What follows `prefix` in the names of the entries that start with it. */
export function recordedUnder(prefix: string) {
  return Object.keys(recorded).filter((name) => name.startsWith(prefix)).map((name) =>
    name.slice(prefix.length)
  );
}

/** Every sequence of up to `length` of these bytes, the shorter first. */
export function sequences(alphabet: Uint8Array, length: number) {
  const all = [new Uint8Array(0)];
  for (let i = 0; all[i].length < length; i++) {
    for (const last of alphabet) all.push(Uint8Array.of(...all[i], last));
  }
  return all;
}

function show(call: () => unknown) {
  try {
    const value = call();
    return value instanceof Uint8Array ? value.toHex() : String(value);
  } catch (error) {
    return error.name;
  }
}

/** Asserts that `call` gives Java's result, or throws Java's exception, for each input. */
export function assertAsJava(name: string, inputs, call) {
  const lines = inputs.map((input) => show(() => call(input))).join("\n");
  assertEquals(
    createHash("sha256").update(Buffer.from(lines, "utf16le")).digest("hex"),
    recorded[name],
    name,
  );
}
