import { type ByteArray, type Bytes, IllegalArgumentException } from "@merlon/core";
import { checkString, copyOf, describeType } from "@merlon/core/internal";
import type { ByteSource } from "@merlon/encodings";
import { DerValue, readDer, refusingWith } from "@merlon/encodings/der";
import { readInput } from "../input.ts";
import { canonicalName, type Keywords, readableName, rfc2253Name } from "./format.ts";
import { type Name, readName, writeName } from "./name.ts";
import { parseName } from "./parse.ts";

/** Anything with a name. */
export interface Principal {
  /** The name. */
  getName(): string;
  /** Whether `other` is of the same kind and has the same name. */
  equals(other: unknown): boolean;
  /** The name, for people. */
  toString(): string;
}

const WHAT = "the distinguished name";

/** The principal of a name in a certificate, which is parsed already. Throws `IOException`. */
export function principalOf(name: DerValue): X500Principal {
  return new X500Principal(name as never);
}

function mapOf(pairs: Keywords | Readonly<Record<string, string>>): Keywords {
  if (pairs instanceof Map) return pairs;
  if (typeof pairs === "object" && pairs !== null) return new Map(Object.entries(pairs));
  throw new IllegalArgumentException(`Cannot use ${describeType(pairs)} as keywords: pass a Map`);
}

/**
 * A distinguished name, such as a certificate's subject.
 *
 * @example
 * ```ts
 * import { assert, assertEquals } from "@std/assert";
 * import { X500Principal } from "@merlon/pki";
 *
 * const name = new X500Principal('CN=Duke, O="Example, Inc."');
 * assertEquals(name.getName(), "CN=Duke,O=Example\\, Inc.");
 * assert(name.equals(new X500Principal("cn=DUKE,o=example\\, inc.")));
 * ```
 */
export class X500Principal implements Principal {
  /** The format with quotes, and a space after each comma. */
  static readonly RFC1779 = "RFC1779";
  /** The format with backslashes, which is the default. */
  static readonly RFC2253 = "RFC2253";
  /** The format in which names are compared. */
  static readonly CANONICAL = "CANONICAL";

  readonly #name: Name;
  readonly #encoded: Uint8Array;
  #canonical: string | undefined;

  /** Reads DER. */
  constructor(encoded: ByteArray | ByteSource);
  /** Reads text in either RFC's format. `keywords` maps more upper-case keywords to identifiers. */
  constructor(
    name: string,
    keywords?: ReadonlyMap<string, string> | Readonly<Record<string, string>>,
  );
  constructor(
    source: string | ByteArray | ByteSource | DerValue,
    keywords: Keywords | Readonly<Record<string, string>> = {},
  ) {
    if (source instanceof DerValue) {
      this.#name = readName(source);
      this.#encoded = source.encoded;
      return;
    }
    const input = readInput(source, WHAT);
    this.#name = refusingWith(
      IllegalArgumentException,
      () =>
        typeof input === "string"
          ? parseName(input, mapOf(keywords))
          : readName(readDer(input, WHAT, { lenient: true })),
    );
    this.#encoded = typeof input === "string" ? writeName(this.#name) : copyOf(input);
  }

  /** The name in one of the three formats. `keywords` maps identifiers to words to write for them. */
  getName(
    format: string = X500Principal.RFC2253,
    keywords: ReadonlyMap<string, string> | Readonly<Record<string, string>> = {},
  ): string {
    const own = mapOf(keywords);
    const wanted = checkString(format, "the format").toUpperCase();
    if (![...own.values()].every((word) => /^[a-z]\w*$/i.test(word))) {
      throw new IllegalArgumentException(
        "Cannot use these keywords: start each with a letter, and go on with letters, digits or _",
      );
    }
    if (wanted === "RFC2253") return rfc2253Name(this.#name, own);
    if (wanted === "RFC1779") return readableName(this.#name, wanted, own);
    if (wanted === "CANONICAL" && own.size === 0) {
      return this.#canonical ??= canonicalName(this.#name);
    }
    throw new IllegalArgumentException(
      `No format "${format}" for a name: use RFC2253, RFC1779 or, without keywords, CANONICAL`,
    );
  }

  /** A copy of the name in DER. */
  getEncoded(): Bytes {
    return copyOf(this.#encoded);
  }

  /** Whether `other` is an `X500Principal` with the same canonical form. */
  equals(other: unknown): boolean {
    return other instanceof X500Principal &&
      this.getName("CANONICAL") === other.getName("CANONICAL");
  }

  /** The name as in RFC 1779, with all the keywords that the JDK knows. */
  toString(): string {
    return readableName(this.#name, "JDK");
  }
}
