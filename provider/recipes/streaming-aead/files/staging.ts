// A result gets its name only when it is whole. Until then it is a temporary file beside that name.

import type * as NodePath from "node:path";
import type NodeProcess from "node:process";
import type * as NodeUrl from "node:url";
import { IllegalArgumentException, IOException } from "@merlon/core";
import { builtinModule, describeType, randomBytes } from "@merlon/core/internal";
import { fileOperation, type FilePlace, fileSystem } from "./host.ts";

/** The events that end a process unless a program hears them. */
const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** The temporary files, and whether the caller of each has a signal to stop it with. */
const temporaries = new Map<string, boolean>();

function hostProcess(): typeof NodeProcess {
  return builtinModule("node:process")!;
}

function remove(path: string): void {
  try {
    fileSystem().rmSync(path);
  } catch {
    // It was renamed, or never made.
  }
}

function removeAll(): void {
  for (const path of temporaries.keys()) remove(path);
}

/** Ends the process as the signal would have, unless the program hears it too. */
function onSignal(signal: string): void {
  const process = hostProcess();
  if (process.listenerCount(signal) > 1) return;
  removeAll();
  temporaries.clear();
  updateListeners();
  process.kill(process.pid, signal);
}

function updateListeners(): void {
  const process = hostProcess();
  const listen = (event: string, listener: (signal: string) => void, wanted: boolean) => {
    if (process.listeners(event as "exit").includes(listener as never) === wanted) return;
    try {
      if (wanted) process.prependListener(event as "SIGINT", listener);
      else process.off(event, listener);
    } catch {
      // Workers and some systems have no such signal.
    }
  };
  listen("exit", removeAll, temporaries.size > 0);
  const unwatched = [...temporaries.values()].includes(false);
  for (const signal of SIGNALS) listen(signal, onSignal, unwatched);
}

function pathOf(value: string | URL, what: string): string {
  if (typeof value === "string") return value;
  if (value instanceof URL && value.protocol === "file:") {
    return builtinModule<typeof NodeUrl>("node:url")!.fileURLToPath(value);
  }
  throw new IllegalArgumentException(
    `Cannot use ${describeType(value)} as ${what}: pass a path, or a URL that starts with "file:"`,
  );
}

function notRegular(verb: string, name: string): IOException {
  return new IOException(
    `Cannot ${verb} "${name}", which is not a regular file: for a pipe or a device, use encryptStream and decryptStream`,
  );
}

/** The place of a regular file to read. */
export function inputPlace(file: string | URL): Promise<FilePlace> {
  const fs = fileSystem().promises;
  const name = pathOf(file, "the input file");
  return fileOperation("read", name, async () => {
    if (!(await fs.stat(name)).isFile()) throw notRegular("read", name);
    return { path: await fs.realpath(name), name, start: 0 };
  });
}

/**
 * Has `fill` write a temporary file, which then takes the place of `file`. A file that is replaced
 * keeps its mode and owner; a new one that is `secret` is its owner's alone.
 */
export async function replaceFile(
  file: string | URL,
  { secret, signal }: { secret: boolean; signal?: AbortSignal },
  fill: (place: FilePlace) => Promise<void>,
): Promise<void> {
  const fs = fileSystem().promises;
  const { dirname, join, resolve } = builtinModule<typeof NodePath>("node:path")!;
  const name = pathOf(file, "the output file");
  const old = await fs.stat(name).catch(() => undefined);
  if (old && !old.isFile()) throw notRegular("write", name);
  const target = await fileOperation("write", name, () => old ? fs.realpath(name) : resolve(name));
  const digits = Array.from(randomBytes(16), (byte) => (byte % 16).toString(16));
  const path = join(dirname(target), `.merlon-${digits.join("")}.tmp`);
  temporaries.set(path, signal !== undefined);
  updateListeners();
  try {
    const mode = secret || old ? 0o600 : 0o666;
    await fileOperation("write", name, () => fs.writeFile(path, "", { flag: "wx", mode }));
    await fill({ path, name, start: 0 });
    // The old mode under another owner or group could let others in, so then it stays private.
    if (old) {
      await fs.chown(path, old.uid, old.gid).then(() => fs.chmod(path, old.mode & 0o777))
        .catch(() => {});
    }
    signal?.throwIfAborted();
    await fileOperation("write", name, () => fs.rename(path, target));
  } finally {
    remove(path);
    temporaries.delete(path);
    updateListeners();
  }
}
