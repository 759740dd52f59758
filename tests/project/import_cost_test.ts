import { assertEquals, assertGreater } from "@std/assert";
import { describe, it } from "@std/testing/bdd";

/** Counts Wasm compilations, look-ups of the host's crypto, and our own typed arrays of a table's size. */
const PROBE = `
  const seen = { kernels: 0, probes: 0, tables: 0 };
  const watch = (owner, name, note) => owner[name] = new Proxy(owner[name], {
    construct(target, args, derived) { const made = Reflect.construct(target, args, derived); note(made); return made; },
    apply(target, self, args) { note(args[0]); return Reflect.apply(target, self, args); },
  });
  watch(WebAssembly, "Module", () => seen.kernels++);
  watch(process, "getBuiltinModule", (name) => seen.probes += name === "node:crypto");
  for (const name of Object.getOwnPropertyNames(globalThis).filter((name) => /^(Big)?(Ui|I)nt\\d+Array$/.test(name))) {
    watch(globalThis, name, (array) => seen.tables += array.byteLength >= 256 && !/node_modules|\\/npm\\//.test(new Error().stack));
  }
  const merlon = await import("@merlon/merlon"), atImport = { ...seen };
  merlon.precompile();
  merlon.seal(new Uint8Array(16), new Uint8Array(1 << 20));
  console.log(JSON.stringify([atImport, seen]));
`;

describe("importing the root module", () => {
  it("compiles no kernel, probes no host and builds no table", async () => {
    const { stdout } = await new Deno.Command(Deno.execPath(), {
      args: ["eval", PROBE],
      cwd: import.meta.dirname,
      stderr: "inherit",
    }).output();
    const [atImport, inUse] = JSON.parse(new TextDecoder().decode(stdout));
    assertEquals(atImport, { kernels: 0, probes: 0, tables: 0 });
    for (const name of Object.keys(inUse)) {
      assertGreater(inUse[name], atImport[name], `the probe cannot see ${name}`);
    }
  });
});
