import { assert, assertEquals, assertRejects } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { lazy } from "@merlon/core/internal";
import { StreamingAead } from "@merlon/streaming-aead";
import { bundle } from "../../tools/bundle.ts";
import { ROOT } from "../../tools/workspace.ts";
import {
  type Command,
  DENO,
  folderWith,
  installed,
  program,
  projectWith,
  start,
  STREAMS_PASS,
} from "./support.ts";

const KEY = Uint8Array.from({ length: 32 }, (_, i) => i);
const MESSAGE = new Uint8Array(2_500_000).map((_, i) => i * 31 + (i >> 8));
const EXAMPLE = "../../examples/edge/main.ts";

const workerdProject = lazy(() => projectWith("workerd@1.20261211.1"));

/** Starts a server on a free port of loopback, and waits until it answers. */
async function listening(cwd: string, commandFor: (port: number) => Command) {
  const listener = Deno.listen({ hostname: "127.0.0.1", port: 0 }), { port } = listener.addr;
  listener.close();
  const server = start(cwd, commandFor(port), { MERLON_KEY: KEY.toHex() });
  const url = `http://127.0.0.1:${port}`;
  for (let attempt = 0; attempt < 600; attempt++) {
    if (await fetch(url).then((response) => response.bytes(), () => null)) {
      return { ...server, url };
    }
    await setTimeout(50);
  }
  await server[Symbol.asyncDispose]();
  throw new Error(`The server did not start:\n${await server.log}`);
}

function underDeno(cwd: string, main: string) {
  const flags = ["--no-prompt", "--allow-env=MERLON_KEY", "--host=127.0.0.1"];
  return listening(cwd, (port) => [DENO, "serve", ...flags, `--port=${port}`, main]);
}

async function inWorkerd(
  source: string,
  flags: string[],
  date = "2026-12-01",
  conditions?: string[],
) {
  const folder = folderWith({
    "main.js": (await bundle(await installed(), source, conditions)).code,
    "config.capnp": `
      using Workerd = import "/workerd/workerd.capnp";
      const config :Workerd.Config = (
        sockets = [(name = "http", http = (), service = "main")],
        services = [(name = "main", worker = (
          modules = [(name = "main.js", esModule = embed "main.js")],
          bindings = [(name = "MERLON_KEY", fromEnvironment = "MERLON_KEY")],
          compatibilityDate = "${date}",
          compatibilityFlags = ${JSON.stringify(flags)},
        ))],
      );`,
  });
  const workerd = join(await workerdProject(), "node_modules/.bin/workerd");
  return listening(
    folder,
    (port) => [workerd, "serve", "config.capnp", `--socket-addr=http=127.0.0.1:${port}`],
  );
}

function withoutPrecompile(source: string): string {
  const changed = source.replace(/^precompile\(\);$/m, "");
  assert(changed !== source);
  return changed;
}

function through(data: Uint8Array<ArrayBuffer>, cipher: TransformStream) {
  return new Response(new Blob([data]).stream().pipeThrough(cipher)).bytes();
}

/** Checks the example against this process's own `StreamingAead`, then with bad requests. */
async function checkExample(url: string): Promise<void> {
  const aead = new StreamingAead(KEY), options = { aad: new TextEncoder().encode("user-7") };
  const post = (path: string, body?: BodyInit) => fetch(url + path, { method: "POST", body });
  const statusOf = async (pending: Promise<Response>) => {
    const response = await pending;
    await response.bytes();
    return response.status;
  };

  for (const message of [MESSAGE, new Uint8Array(0)]) {
    const theirs = await (await post("/seal?context=user-7", message)).bytes();
    assertEquals(await through(theirs, aead.decryptStream(options)), message);
    const ours = await through(message, aead.encryptStream(options));
    assertEquals(await (await post("/open?context=user-7", ours)).bytes(), message);
  }

  const short = await through(MESSAGE.subarray(0, 100), aead.encryptStream(options));
  assertEquals(await statusOf(post("/open?context=user-8", short)), 400);
  assertEquals(await statusOf(post("/open")), 400);
  assertEquals(await statusOf(post("/other")), 404);
  assertEquals(await statusOf(fetch(`${url}/seal`)), 405);

  const cutShort = (await through(MESSAGE, aead.encryptStream())).subarray(0, -1);
  await assertRejects(async () => (await post("/open", cutShort)).bytes());

  // The answer begins while the request is still open.
  const { readable, writable } = new TransformStream(), writer = writable.getWriter();
  const written = writer.write(MESSAGE), response = await post("/seal", readable);
  const [sealed] = await Promise.all([response.bytes(), written.then(() => writer.close())]);
  assertEquals(await through(sealed, aead.decryptStream()), MESSAGE);
}

describe("the edge example under deno serve", () => {
  it("works from the checkout", async () => {
    await using server = await underDeno(ROOT, "examples/edge/main.ts");
    await checkExample(server.url);
  });

  it("works without precompile", async () => {
    const files = { "main.js": withoutPrecompile(await program(EXAMPLE)) };
    await using server = await underDeno(folderWith(files, await installed()), "main.js");
    await checkExample(server.url);
  });
});

const WITH_NODE = ["nodejs_compat"], WITHOUT_NODE = ["no_nodejs_compat", "no_nodejs_compat_v2"];

for (const [host, flags] of Object.entries({ with: WITH_NODE, without: WITHOUT_NODE })) {
  describe(`workerd ${host} Node's modules`, () => {
    for (const precompiled of [true, false]) {
      const how = `${precompiled ? "with" : "without"} precompile`;
      const sourceOf = async (path: string) =>
        precompiled ? await program(path) : withoutPrecompile(await program(path));

      it(`runs the edge example ${how}`, async () => {
        await using server = await inWorkerd(await sourceOf(EXAMPLE), flags);
        await checkExample(server.url);
      });

      it(`runs the ciphers, and the pool on its one thread, ${how}`, async () => {
        await using server = await inWorkerd(await sourceOf("programs/edge.ts"), flags);
        assertEquals(await (await fetch(server.url, { method: "POST" })).json(), {
          ciphers: { failures: [], backend: precompiled ? "wasm" : "js" },
          pool: { sameBytes: true, refusesForgery: true, onWorkers: false },
        });
      });
    }
  });
}

describe("workerd's compatibility dates", () => {
  async function reportOf(path: string, date: string, flags: string[] = []) {
    await using server = await inWorkerd(await program(path), flags, date);
    return await (await fetch(server.url, { method: "POST" })).json();
  }

  it("have streams from 2022-11-30, and refuse each of them before", async () => {
    const refusals = Object.fromEntries(
      Object.keys(STREAMS_PASS).map((name) => [name, "UnsupportedOperationException"]),
    );
    assertEquals(await reportOf("programs/streams.ts", "2022-11-29"), refusals);
    assertEquals(await reportOf("programs/streams.ts", "2022-11-30"), STREAMS_PASS);
    assertEquals(await reportOf("programs/streams.ts", "2026-12-01"), STREAMS_PASS);
  });

  it("let precompile work from 2025-06-01, or with a flag", async () => {
    const backendOf = async (date: string, flags?: string[]) =>
      (await reportOf("programs/edge.ts", date, flags)).ciphers.backend;
    assertEquals(await backendOf("2025-05-31"), "js");
    assertEquals(await backendOf("2025-05-31", ["allow_eval_during_startup"]), "wasm");
    assertEquals(await backendOf("2025-06-01"), "wasm");
  });
});

describe("the export condition workerd", () => {
  const conditions = ["workerd", "worker", "browser"]; // Wrangler's.

  it("brings Wasm to a program that never calls precompile", async () => {
    const source = withoutPrecompile(await program("programs/edge.ts"));
    await using server = await inWorkerd(source, WITHOUT_NODE, undefined, conditions);
    const { ciphers } = await (await fetch(server.url, { method: "POST" })).json();
    assertEquals(ciphers, { failures: [], backend: "wasm" });
  });

  it("does so for a subpath, and still leaves out what is not imported", async () => {
    const source = `import { AESEngine } from "merlon/aes";
      import { KeyParameter } from "merlon";
      export default { fetch() {
        const engine = new AESEngine();
        engine.init(true, new KeyParameter(new Uint8Array(16)));
        engine.processBlock(new Uint8Array(16), 0, new Uint8Array(16), 0);
        return new Response(engine.getBackend());
      } };`;
    await using server = await inWorkerd(source, WITHOUT_NODE, undefined, conditions);
    assertEquals(await (await fetch(server.url)).text(), "wasm");
    const { inputs } = await bundle(await installed(), source, conditions);
    assertEquals([...inputs.keys()].filter((path) => /\/(serpent|tables)\//.test(path)), []);
  });
});
