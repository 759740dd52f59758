// Runs the real command in a scratch folder.

import { assertEquals, assertMatch } from "@std/assert";
import process from "node:process";
import { fileURLToPath } from "node:url";

const path = (relative: string) => fileURLToPath(new URL(relative, import.meta.url));
const COMMAND = [
  "run",
  "-A",
  "--no-check",
  "--config",
  path("../../deno.json"),
  path("../../cli/mod.ts"),
];

/** What a part of the command, run in this process, writes to standard error. */
export async function standardErrorOf(action: () => Promise<unknown>) {
  const { write } = process.stderr;
  let said = "";
  process.stderr.write = (line) => Boolean(said += line);
  try {
    await action();
  } finally {
    process.stderr.write = write;
  }
  return said;
}

export class Folder {
  readonly path = Deno.makeTempDirSync({ prefix: "merlon-" });

  write(name: string, content: string | Uint8Array) {
    Deno.writeFileSync(
      `${this.path}/${name}`,
      typeof content === "string" ? new TextEncoder().encode(content) : content,
    );
  }
  read = (name: string) => Deno.readFileSync(`${this.path}/${name}`);
  text = (name: string) => Deno.readTextFileSync(`${this.path}/${name}`);
  mode = (name: string) => Deno.statSync(`${this.path}/${name}`).mode & 0o777;
  names = () => Array.from(Deno.readDirSync(this.path), (entry) => entry.name).sort();

  /** `line` is split at spaces. */
  spawn(line: string, env = {}) {
    return new Deno.Command(Deno.execPath(), {
      args: [...COMMAND, ...line.split(" ")],
      cwd: this.path,
      env,
      stdin: "piped",
      stdout: "piped",
      stderr: "piped",
    }).spawn();
  }

  async attempt(line: string, { input = "", env = {} } = {}) {
    const child = this.spawn(line, env);
    // The command may exit without reading.
    const feeding = new Blob([input]).stream().pipeTo(child.stdin).catch(() => {});
    const [{ code, stdout, stderr }] = await Promise.all([child.output(), feeding]);
    return {
      code,
      bytes: stdout,
      text: new TextDecoder().decode(stdout),
      error: new TextDecoder().decode(stderr),
    };
  }

  /** Runs a line of the POSIX shell, in which `merlon` is the command. */
  async shell(line: string) {
    const { code, stderr } = await new Deno.Command("sh", {
      args: ["-c", line.replace("merlon", '"$@"'), "sh", Deno.execPath(), ...COMMAND],
      cwd: this.path,
    }).output();
    return { code, error: new TextDecoder().decode(stderr) };
  }

  async succeeds(line: string, options?) {
    const result = await this.attempt(line, options);
    assertEquals(result.code, 0, result.error);
    return result;
  }

  /** Expects one line on standard error, and no file made or removed. */
  async fails(line: string, code: number, message: RegExp, options?) {
    const before = this.names(), result = await this.attempt(line, options);
    assertMatch(result.error, /^merlon: [^\n]+\n$/);
    assertMatch(result.error, message);
    assertEquals([result.code, this.names()], [code, before], result.error);
    return result;
  }

  [Symbol.dispose]() {
    Deno.removeSync(this.path, { recursive: true });
  }
}
