import { assert, assertEquals, assertFalse, assertStrictEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { fileURLToPath } from "node:url";
import { IllegalArgumentException } from "@merlon/core";
import { loaded } from "@merlon/core/internal";
import { useOpenSsl } from "@merlon/core/openssl";
import { options, PATH, withIntercepted } from "./support.ts";

const passOn = (_name, call, args) => call(...args);

/** Runs a program that has `useOpenSsl` in a new process with these flags. */
function runUnder(flags: string[], code: string) {
  const module = new URL("../../../core/openssl/mod.ts", import.meta.url);
  const program = `import { useOpenSsl } from "${module}"; ${code}`;
  return new Deno.Command(Deno.execPath(), {
    args: ["run", "--no-config", ...flags, `data:text/javascript,${encodeURIComponent(program)}`],
    cwd: fileURLToPath(new URL(".", import.meta.url)),
    env: { NO_COLOR: "1" },
  }).output();
}

/** What `useOpenSsl()` returns in a new process with these flags. */
async function resultUnder(...flags: string[]) {
  const { stdout, stderr } = await runUnder(flags, "console.log(useOpenSsl());");
  return new TextDecoder().decode(stdout.length > 0 ? stdout : stderr).trim();
}

/** Runs `action` with some of `Deno` replaced, and returns the paths that it tried to open. */
function pathsTried(status, action) {
  const { dlopen, permissions } = Deno;
  const tried = [];
  permissions.querySync = status;
  Deno.dlopen = (path) => {
    tried.push(path);
    throw new Error("No such library");
  };
  try {
    assertFalse(action());
    return tried;
  } finally {
    delete permissions.querySync;
    Deno.dlopen = dlopen;
  }
}

describe("useOpenSsl", options, () => {
  it("loads the library once, and keeps it when another fails", () => {
    withIntercepted(passOn, () => {
      assert(useOpenSsl(PATH));
      const first = loaded.openSsl;
      assert(useOpenSsl() && useOpenSsl(PATH));
      assertFalse(useOpenSsl("/no/such/libcrypto.so.3"));
      assertFalse(useOpenSsl("libm.so.6"));
      assertStrictEquals(loaded.openSsl, first);
    });
  });

  it("needs a permission, which may be for the library's folder alone", async () => {
    const folders = "--allow-ffi=/usr/lib,/usr/lib64,/usr/local,/opt";
    assertEquals(await Promise.all([resultUnder(), resultUnder(folders)]), ["false", "true"]);
  });

  it(
    "keeps the library whole at exit, for workers",
    { ignore: Deno.build.os !== "linux" },
    async () => {
      // The library's clean-up calls this handler first, which ends the process with a signal.
      const { success, stdout } = await runUnder(
        ["--allow-ffi"],
        `
      const used = useOpenSsl();
      const { abort } = Deno.dlopen("libc.so.6", { abort: { type: "pointer" } }).symbols;
      const { symbols } = Deno.dlopen(${JSON.stringify(PATH)}, {
        OPENSSL_atexit: { parameters: ["pointer"], result: "i32" },
      });
      console.log(used, symbols.OPENSSL_atexit(abort));`,
      );
      assertEquals([new TextDecoder().decode(stdout), success], ["true 1\n", true]);
    },
  );

  it("opens nothing that would make Deno prompt", () => {
    for (const state of ["prompt", "denied"]) {
      assertEquals(pathsTried(() => ({ state }), () => useOpenSsl() || useOpenSsl(PATH)), []);
    }
  });

  it("never looks in the working folder, or opens macOS's unversioned library", () => {
    const scoped = ({ path }) => ({ state: path ? "granted" : "prompt" });
    const tried = pathsTried(scoped, () => useOpenSsl() || useOpenSsl("/usr/lib/libcrypto.dylib"));
    assert(tried.length > 0);
    assertEquals(tried.filter((path) => !/^(\/|C:).*libcrypto\D+3\b/.test(path)), []);
  });

  it("refuses what is no path", () => {
    for (const path of [null, 3, "", "a\0b", {}]) {
      assertThrows(() => useOpenSsl(path), IllegalArgumentException, "pass the path");
    }
  });

  const FAULTS = {
    "is of another version": { OPENSSL_version_major: () => 4 },
    "does not start": { OPENSSL_init_crypto: () => 0 },
    "lacks AES": { EVP_CIPHER_fetch: () => null },
    "accepts any tag": { EVP_CipherFinal_ex: (call, args) => call(...args) | 1 },
    "cannot make a context": { EVP_CIPHER_CTX_new: () => null },
  };
  for (const [fault, calls] of Object.entries(FAULTS)) {
    it(`changes nothing if the library ${fault}`, () => {
      const intercept = (name, call, args) => calls[name] ? calls[name](call, args) : call(...args);
      withIntercepted(intercept, () => assertFalse(useOpenSsl() || loaded.openSsl));
    });
  }

  it("changes nothing if any one cipher is another, and gives all of them back", () => {
    const text = new TextDecoder();
    const swaps = [[/128-ECB/, "ARIA"], [/192-CBC/, "ARIA"], [/256-CTR/, "ARIA"], [/GCM/, "ARIA"]];
    for (const [pattern, other] of [...swaps, [/ChaCha/, "AES-256-GCM"]]) {
      let held = 0;
      withIntercepted((name, call, args) => {
        if (name === "EVP_CIPHER_fetch" && pattern.test(text.decode(args[1]))) {
          args[1] = new TextEncoder().encode(text.decode(args[1]).replace(/AES|Cha.*5/, other));
        }
        const result = call(...args);
        if (name === "EVP_CIPHER_fetch" && result) held++;
        if (name === "EVP_CIPHER_free") held--;
        return result;
      }, () => assertFalse(useOpenSsl(PATH) || loaded.openSsl));
      assertEquals(held, 0);
    }
  });
});
