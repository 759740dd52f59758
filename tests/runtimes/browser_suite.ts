import { assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { existsSync, readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { lazy } from "@merlon/core/internal";
import {
  folderWith,
  installed,
  POOL_PASSES,
  program,
  run,
  serve,
  start,
  STREAMS_PASS,
} from "./support.ts";

const PAGE = '<!doctype html><script type="module" src="./main.js"></script>';

const FLAGS = [
  "--headless",
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
  "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
  ...Deno.uid() === 0 ? ["--no-sandbox"] : [], // As root it does not start otherwise.
];

function findChromium(): string {
  const folders = Deno.env.get("PATH")!.split(delimiter);
  const found = Deno.env.get("CHROMIUM") ?? ["chromium", "chromium-browser", "google-chrome"]
    .flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
  if (found) return found;
  throw new Error("No Chromium on PATH: install it, or set CHROMIUM to its executable");
}

/** Builds the page with a bundler's command, and gives the folder to serve. */
function builtWith(command: string): () => Promise<string> {
  return lazy(async () => {
    const page = { "index.html": PAGE, "main.js": await program("programs/page.ts") };
    const folder = folderWith({ ...page, "dist/index.html": PAGE }, await installed());
    await run(folder, ["npx", "-y", ...command.split(" ")]);
    return join(folder, "dist");
  });
}

const BUNDLERS = {
  esbuild: builtWith(
    "esbuild@0.28.2 main.js worker=merlon/worker --bundle --minify --splitting --format=esm --outdir=dist",
  ),
  Vite: builtWith("vite@8.4.4 build"),
};

/** Opens the site in Chromium, and gives what the page reports. */
async function visit(site: string, policy: string): Promise<unknown> {
  const { promise, resolve, reject } = Promise.withResolvers();
  await using server = serve(async (request) => {
    const { pathname } = new URL(request.url), isPage = pathname === "/";
    if (pathname === "/report") resolve(await request.json());
    const file = join(site, isPage ? "index.html" : pathname);
    if (!existsSync(file)) return new Response(null, { status: 404 });
    const type = isPage ? "text/html" : "text/javascript";
    return new Response(readFileSync(file), {
      headers: { "content-type": type, "content-security-policy": policy },
    });
  });
  const command = [findChromium(), ...FLAGS, `--user-data-dir=${folderWith()}`, server.url];
  await using browser = start(site, command);
  browser.log.then((log) => reject(new Error(`Chromium ended before the page reported:\n${log}`)));
  const timer = setTimeout(reject, 90_000, new Error("The page did not report"));
  return await promise.finally(() => clearTimeout(timer));
}

const POLICIES = { wasm: "default-src 'self' 'wasm-unsafe-eval'", js: "default-src 'self'" };

describe("Chromium", () => {
  for (const [bundler, site] of Object.entries(BUNDLERS)) {
    for (const [backend, policy] of Object.entries(POLICIES)) {
      it(`runs the ciphers, the pool and the streams, bundled by ${bundler}, under ${policy}`, async () => {
        assertEquals(await visit(await site(), policy), {
          ciphers: { failures: [], backend },
          pool: POOL_PASSES,
          streams: STREAMS_PASS,
        });
      });
    }
  }
});
