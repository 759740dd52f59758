// Time and peak memory at 10 and 100 MiB, in one call and in 16-byte updates. Each measurement has a
// process of its own. It fails if ten times the data takes more than fifteen times either.

import process from "node:process";
import { Cipher, IvParameterSpec, SecretKeySpec } from "../mod.ts";

const MAX_GROWTH = 15;
/** Each name with its IV size. CCM buffers all its input, as GCM does to decrypt. */
const CIPHERS: Record<string, number> = {
  "AES/CBC/PKCS5Padding": 16,
  "AES/GCM/NoPadding": 12,
  "AES/CCM/NoPadding": 8,
};

function run(name: string, opmode: number, input: Uint8Array, step: number): Uint8Array {
  const cipher = Cipher.getInstance(name, "BC");
  cipher.init(
    opmode,
    new SecretKeySpec(new Uint8Array(32), "AES"),
    new IvParameterSpec(new Uint8Array(CIPHERS[name])),
  );
  if (step === 0) return cipher.doFinal(input);
  const output = new Uint8Array(cipher.getOutputSize(input.length));
  let written = 0;
  for (let at = 0; at < input.length; at += step) {
    written += cipher.update(input, at, Math.min(step, input.length - at), output, written);
  }
  return output.subarray(0, written + cipher.doFinal(output, written));
}

/** Encrypts and decrypts, and returns the milliseconds and the growth of peak memory in MB. */
function measure(name: string, mebibytes: number, step: number): number[] {
  const both = (size: number) =>
    run(
      name,
      Cipher.DECRYPT_MODE,
      run(name, Cipher.ENCRYPT_MODE, new Uint8Array(size).fill(1), step),
      step,
    );
  both(1 << 18);
  const before = process.resourceUsage().maxRSS;
  const start = performance.now();
  both(mebibytes << 20);
  return [performance.now() - start, (process.resourceUsage().maxRSS - before) * 1024 / 1e6];
}

function inChild(...args: (string | number)[]): number[] {
  const command = new Deno.Command(Deno.execPath(), {
    args: ["run", "-A", import.meta.url, ...args.map(String)],
    stderr: "inherit",
  });
  return JSON.parse(new TextDecoder().decode(command.outputSync().stdout));
}

if (Deno.args.length > 0) {
  console.log(JSON.stringify(measure(Deno.args[0], Number(Deno.args[1]), Number(Deno.args[2]))));
} else {
  for (const name of Object.keys(CIPHERS)) {
    for (const step of [0, 16]) {
      const small = inChild(name, 10, step);
      const large = inChild(name, 100, step);
      const [time, memory] = large.map((value, i) => value / small[i]);
      console.log(
        `${name}, ${step ? "16-byte updates" : "one call"}: time ${time.toFixed(1)}× (${
          large[0].toFixed(0)
        } ms), memory ${memory.toFixed(1)}× (${large[1].toFixed(0)} MB)`,
      );
      if (Math.max(time, memory) > MAX_GROWTH) Deno.exitCode = 1;
    }
  }
}
