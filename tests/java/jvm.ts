// A JVM behind the same API as Merlon's, so that one piece of code can run on either.

import { Buffer } from "node:buffer";
import { fileURLToPath } from "node:url";
import type { Api } from "../support/setups.ts";

const JARS = {
  MERLON_BCPROV: ["/usr/share/java/bcprov.jar", "libbcprov-java"],
  MERLON_JASYPT: ["/usr/share/java/jasypt.jar", "libjasypt-java"],
};

/** The JVM's providers that each of Merlon's two stands for. */
const PROVIDERS: Record<string, string[]> = {
  SunJCE: ["SunJCE", "SUN", "SunRsaSign", "SunEC"],
  BC: ["BC", "BCPQC"],
};

/** An exception from the JVM. */
export class JavaException extends Error {
  /** Its class and those above it. */
  readonly classes: readonly string[];

  constructor(classes: string[], message: string) {
    super(message);
    this.classes = classes;
    this.name = classes[0];
  }
}

export function classPath(): string {
  return Object.entries(JARS).map(([variable, [usual, debianPackage]]) => {
    const path = Deno.env.get(variable) ?? usual;
    try {
      return Deno.realPathSync(path);
    } catch {
      throw new Error(
        `No ${path}: install Debian's ${debianPackage}, or set ${variable} to the jar`,
      );
    }
  }).join(":");
}

/** Bridge.java, running. Named pipes let the calls be synchronous, as Merlon's are. */
export class Jvm {
  /** Java's classes by their simple names. */
  readonly api = new Proxy({}, { get: (_, name: string) => this.#remote(`c${name}`) }) as Api;
  readonly #references = new WeakMap<object, string>();
  readonly #process: Deno.ChildProcess;
  readonly #requests: Deno.FsFile;
  readonly #replies: Deno.FsFile;
  readonly #chunk = Buffer.alloc(1 << 16);

  constructor() {
    const jars = classPath(), folder = Deno.makeTempDirSync();
    const pipes = [`${folder}/requests`, `${folder}/replies`];
    const made = new Deno.Command("mkfifo", { args: pipes }).outputSync();
    if (!made.success) throw new Error(`Cannot make named pipes in ${folder}`);
    const script = 'exec java -XX:+UseSerialGC -XX:TieredStopAtLevel=1 -cp "$1" "$2" <"$3" >"$4"';
    const source = fileURLToPath(import.meta.resolve("./Bridge.java"));
    this.#process = new Deno.Command("sh", { args: ["-c", script, "sh", jars, source, ...pipes] })
      .spawn();
    this.#requests = Deno.openSync(pipes[0], { write: true });
    this.#replies = Deno.openSync(pipes[1]);
    Deno.removeSync(folder, { recursive: true });
  }

  async close(): Promise<void> {
    this.#requests.close();
    this.#replies.close();
    await this.#process.status;
  }

  /** A class or an object. A member with a capital is a nested class, and any other a method. */
  #remote(reference: string): object {
    const proxy = new Proxy(function () {}, {
      construct: (_, args) => this.#call(reference, "new", args) as object,
      get: (_, name: string) => {
        if (name === "getInstance") return this.#getInstance.bind(this, reference);
        if (/^[A-Z]/.test(name)) return this.#remote(`${reference}$${name}`);
        return (...args: unknown[]) => this.#call(reference, name, args);
      },
    });
    this.#references.set(proxy, reference);
    return proxy;
  }

  #getInstance(service: string, name: string, provider?: string): unknown {
    if (provider === undefined) return this.#call(service, "getInstance", [name]);
    let refusal: unknown;
    for (const candidate of PROVIDERS[provider]) {
      try {
        return this.#call(service, "getInstance", [name, candidate]);
      } catch (error) {
        refusal ??= error;
      }
    }
    throw refusal;
  }

  #call(target: string, method: string, args: unknown[]): unknown {
    const reply = this.#exchange(
      [target, method, ...args.map((arg) => this.#write(arg))].join(" "),
    );
    if (!reply.startsWith("!")) return this.#read(reply);
    const [classes, message] = reply.slice(1).split(" ");
    throw new JavaException(classes.split(","), this.#read(message) as string);
  }

  #exchange(request: string): string {
    let reply = "";
    try {
      for (let rest = Buffer.from(`${request}\n`); rest.length > 0;) {
        rest = rest.subarray(this.#requests.writeSync(rest));
      }
      while (!reply.endsWith("\n")) {
        const count = this.#replies.readSync(this.#chunk);
        if (count === null) throw new Deno.errors.UnexpectedEof();
        reply += this.#chunk.toString("latin1", 0, count);
      }
    } catch (cause) {
      throw new Error("The JVM has stopped: the check needs JDK 17 or later as `java`", { cause });
    }
    return reply.trimEnd();
  }

  #write(value: unknown): string {
    if (value == null) return "n";
    if (typeof value === "boolean") return `z${value}`;
    if (typeof value === "number") return `i${value}`;
    if (typeof value === "bigint") return `g${value}`;
    if (typeof value === "string") {
      return `s${Buffer.from(value, "utf16le").swap16().toString("hex")}`;
    }
    return value instanceof Uint8Array ? `b${value.toHex()}` : this.#references.get(value)!;
  }

  #read(value: string): unknown {
    const kind = value[0], text = value.slice(1);
    if (kind === "n") return null;
    if (kind === "z") return text === "true";
    if (kind === "i") return Number(text);
    if (kind === "g") return BigInt(text);
    if (kind === "s") return Buffer.from(text, "hex").swap16().toString("utf16le");
    return kind === "b" ? Uint8Array.fromHex(text) : this.#remote(value);
  }
}
