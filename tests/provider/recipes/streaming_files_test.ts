import { assert, assertEquals, assertGreater, assertRejects } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { pathToFileURL } from "node:url";
import {
  AEADBadTagException,
  CipherPool,
  IllegalArgumentException,
  IOException,
  StreamingAead,
  WorkerException,
} from "../../../mod.ts";
import { Folder } from "../../cli/support.ts";
import { flipBit } from "../../support/data.ts";
import {
  arraysMadeBy,
  assertSameBytes,
  bulk,
  derivedKey,
  holding,
  MIB,
  taskIn,
  watchedWorkers,
} from "../../workers/support.ts";

const KEY = bulk(32, 3);
const aad = bulk(9, 4);
const posix = Deno.build.os !== "windows";
const onPosix = { skip: !posix, ignore: !posix };

const through = (stream: TransformStream, bytes) =>
  new Response(new Blob([bytes]).stream().pipeThrough(stream)).bytes();

/** A folder with a file "plain", and the paths of that and of two more. */
function prepared(plain: Uint8Array) {
  const folder = new Folder();
  folder.write("plain", plain);
  const [input, sealed, opened] = ["plain", "sealed", "opened"].map((name) =>
    `${folder.path}/${name}`
  );
  return Object.assign(folder, { input, sealed, opened });
}

describe("StreamingAead's files", () => {
  const aead = new StreamingAead(KEY);

  it("have the format of its streams, at every edge of a segment", async () => {
    const small = new StreamingAead(KEY, { derivedKeySize: 16, segmentSize: 64 });
    const cases = [...[0, 1, 23, 24, 25, 72, 73, 48 * 3000 + 24].map((length) => [small, length]), [
      aead,
      3 * MIB,
    ]];
    for (const [aead, length] of cases) {
      const plain = bulk(length);
      using files = prepared(plain);
      const reports: number[][] = [];
      await aead.encryptFile(files.input, pathToFileURL(files.sealed), {
        aad,
        onProgress: (...report) => reports.push(report),
      });
      assertSameBytes(await through(aead.decryptStream({ aad }), files.read("sealed")), plain);
      assertEquals(reports.at(-1), [length, length]);
      files.write("sealed", await through(aead.encryptStream({ aad }), plain));
      await aead.decryptFile(files.sealed, files.opened, { aad });
      assertSameBytes(files.read("opened"), plain);
      assertEquals(files.names(), ["opened", "plain", "sealed"]);
    }
  });

  it("give nothing of a file that was changed, cut or extended, and keep an older output", async () => {
    using files = prepared(bulk(2 * MIB));
    await aead.encryptFile(files.input, files.sealed);
    const sealed = files.read("sealed");
    files.write("opened", "older");
    const cuts = [0, 39, 40, 55, 2 * MIB, 2 * MIB + 15].map((length) => sealed.slice(0, length));
    for (
      const forged of [
        ...cuts,
        flipBit(sealed, 0),
        flipBit(sealed, MIB + 5),
        Uint8Array.from([...sealed, 0]),
      ]
    ) {
      files.write("sealed", forged);
      await assertRejects(() => aead.decryptFile(files.sealed, files.opened), AEADBadTagException);
      assertEquals([files.text("opened"), files.names().length], ["older", 3]);
    }
  });

  it("leave nothing when the input grows or shrinks, or the caller gives up", async () => {
    using files = prepared(bulk(0));
    const stop = new AbortController();
    for (
      const [options, type, words] of [
        [
          { onProgress: () => Deno.truncateSync(files.input, 9 * MIB) },
          IOException,
          "changed meanwhile",
        ],
        [
          { onProgress: () => Deno.truncateSync(files.input, MIB) },
          IOException,
          "changed meanwhile",
        ],
        [
          { onProgress: () => stop.abort(new RangeError("enough")), signal: stop.signal },
          RangeError,
          "enough",
        ],
        [{ onProgress: () => new Array(-1) }, RangeError, "length"],
      ] as const
    ) {
      files.write("plain", bulk(8 * MIB));
      await assertRejects(() => aead.encryptFile(files.input, files.sealed, options), type, words);
      assertEquals(files.names(), ["plain"]);
    }
  });

  it("leave no key and no plaintext in memory", async () => {
    const plain = bulk(999, 7);
    using files = prepared(plain);
    const made = await arraysMadeBy(async () => {
      await aead.encryptFile(files.input, files.sealed);
      await aead.decryptFile(files.sealed, files.opened);
    });
    for (const secret of [KEY, derivedKey(KEY, files.read("sealed")), plain]) {
      assertEquals(holding(made, secret), []);
    }
  });

  it("name the file that cannot be used, and refuse bad arguments", async () => {
    using files = prepared(bulk(9));
    const missing = await assertRejects(
      () => aead.encryptFile(files.opened, files.sealed),
      IOException,
      files.opened,
    );
    assertEquals(missing.cause.code, "ENOENT");
    await assertRejects(
      () => aead.encryptFile(files.input, `${files.sealed}/x`),
      IOException,
      "Cannot write",
    );
    await assertRejects(
      () => aead.encryptFile(files.path, files.sealed),
      IOException,
      "not a regular file",
    );
    await assertRejects(
      () => aead.encryptFile(files.input, files.path),
      IOException,
      "not a regular file",
    );
    for (
      const rest of [[1], [new URL("data:,")], [files.sealed, { force: true }], [files.sealed, {
        signal: 1,
      }]]
    ) {
      await assertRejects(() => aead.encryptFile(files.input, ...rest), IllegalArgumentException);
    }
    assertEquals(files.names(), ["plain"]);
  });

  it(
    "keep new plaintext private and a replaced file's mode, and may replace the input",
    onPosix,
    async () => {
      using files = prepared(bulk(99));
      Deno.chmodSync(files.input, 0o640);
      Deno.symlinkSync(files.input, files.sealed);
      await aead.encryptFile(files.input, files.sealed);
      await aead.decryptFile(files.input, files.opened);
      assertEquals([files.mode("plain"), files.mode("opened"), files.read("opened")], [
        0o640,
        0o600,
        bulk(99),
      ]);
    },
  );

  it("leave nothing when Ctrl-C ends the program", onPosix, async () => {
    using files = prepared(bulk(0));
    Deno.truncateSync(files.input, 2 ** 30);
    const { signal } = await new Deno.Command(Deno.execPath(), {
      args: [
        "run",
        "-A",
        "--no-check",
        import.meta.resolve("./fixtures/interrupted.ts"),
        files.input,
        files.sealed,
      ],
      cwd: import.meta.dirname,
    }).output();
    assertEquals([signal, files.names()], ["SIGINT", ["plain"]]);
  });
});

describe("StreamingAead's files on a pool", () => {
  const aead = new StreamingAead(KEY, { segmentSize: 4096 });

  it("are read and written by workers, which may be lost once", async () => {
    const plain = bulk(12 * MIB);
    using files = prepared(plain);
    let meddle: ((worker: Worker) => void) | undefined;
    await using pool = new CipherPool({
      size: 1,
      idleTimeout: 60_000,
      ...watchedWorkers((message, worker) =>
        taskIn(message).name === "fileSpan" && meddle?.(worker)
      ),
    });
    // The calling thread would be done before a worker had started.
    const warm = () => pool.generateKeyPair("X25519");
    const kill = (worker: Worker) => queueMicrotask(() => worker.terminate());
    await warm();
    meddle = (worker) => (kill(worker), meddle = undefined);
    await aead.encryptFile(files.input, files.sealed, { pool });
    await aead.decryptFile(files.sealed, files.opened, { pool });
    assertSameBytes(files.read("opened"), plain);
    assertSameBytes(await through(aead.decryptStream(), files.read("sealed")), plain);
    assertGreater(pool.stats().workerBytes, 12 * MIB);
    assertEquals(pool.stats().lostWorkers, 1);
    Deno.removeSync(files.opened);

    const sealed = files.read("sealed");
    const decrypt = () => aead.decryptFile(files.sealed, files.opened, { pool });
    files.write("sealed", flipBit(sealed, 11 * MIB));
    await assertRejects(decrypt, AEADBadTagException);
    files.write("sealed", sealed);
    meddle = () => {
      meddle = undefined;
      Deno.copyFileSync(files.sealed, files.opened);
      Deno.renameSync(files.opened, files.sealed);
    };
    await assertRejects(decrypt, IOException, "changed meanwhile");
    meddle = kill;
    await assertRejects(decrypt, WorkerException);
    assertEquals(files.names(), ["plain", "sealed"]);
  });

  it("go on without workers that cannot start", async () => {
    using files = prepared(bulk(4 * MIB));
    await using pool = new CipherPool({ offload: "always", createWorker: () => null as never });
    await aead.encryptFile(files.input, files.sealed, { pool });
    assertSameBytes(await through(aead.decryptStream(), files.read("sealed")), bulk(4 * MIB));
    assert(pool.stats().lostWorkers > 0);
  });
});
