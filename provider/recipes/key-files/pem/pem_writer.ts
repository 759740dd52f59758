import { encodePemSection } from "@merlon/asymmetric";
import { IOException } from "@merlon/core";
import { checkAbsent, describeType } from "@merlon/core/internal";
import type { PEMEncryptor } from "./encryption.ts";
import { PemGenerationException } from "./errors.ts";
import { JcaMiscPEMGenerator } from "./generators.ts";
import type { PemObject, PemObjectGenerator } from "./pem_object.ts";
import { checkTextSink, type TextSink } from "./text_streams.ts";

function pemTextOf(object: PemObject): string {
  const headers = object.getHeaders().map((it) => [it.getName(), it.getValue()] as const);
  const content = object.getContent();
  const text = encodePemSection(object.getType(), content, headers);
  content.fill(0);
  return text;
}

/**
 * Writes PEM blocks, with "\n" after each line.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { PemObject, PemWriter, StringWriter } from "@merlon/key-files";
 *
 * const text = new StringWriter();
 * new PemWriter(text).writeObject(new PemObject("DATA", Uint8Array.of(1, 2)));
 * assertEquals(text.toString(), "-----BEGIN DATA-----\nAQI=\n-----END DATA-----\n");
 * ```
 */
export class PemWriter {
  #output: TextSink | undefined;

  /** Writes to `output`, and holds nothing back. */
  constructor(output: TextSink) {
    this.#output = checkTextSink(output);
  }

  /** Writes one block. */
  writeObject(object: PemObjectGenerator): void {
    if (typeof object?.generate !== "function") {
      throw new PemGenerationException(
        `Cannot write ${describeType(object)}: pass a PemObject, or use JcaPEMWriter`,
      );
    }
    this.write(pemTextOf(object.generate()));
  }

  /** How many characters {@linkcode writeObject} writes for `object`. */
  getOutputSize(object: PemObject): number {
    return pemTextOf(object).length;
  }

  /** Writes text between blocks. */
  write(text: string, ...none: never[]): void {
    checkAbsent(none[0], "an offset", "PemWriter.write");
    if (!this.#output) throw new IOException("Cannot write to a closed writer");
    this.#output.write(text);
  }

  /** Flushes the output. */
  flush(): void {
    this.#output?.flush?.();
  }

  /** Closes the output. */
  close(): void {
    this.#output?.close?.();
    this.#output = undefined;
  }

  /** Closes it, for `using`. */
  [Symbol.dispose](): void {
    this.close();
  }
}

/**
 * Writes keys and certificates as `JcaMiscPEMGenerator` does.
 *
 * @example
 * ```ts
 * import { assertMatch } from "@std/assert";
 * import { JcaPEMWriter, KeyPairGenerator, StringWriter } from "@merlon/merlon";
 *
 * const text = new StringWriter();
 * new JcaPEMWriter(text).writeObject(KeyPairGenerator.getInstance("EC").generateKeyPair());
 * assertMatch(text.toString(), /^-----BEGIN EC PRIVATE KEY-----/);
 * ```
 */
export class JcaPEMWriter extends PemWriter {
  /** Writes a key, a key pair, a certificate or a `PemObject`, encrypted if there is an encryptor. */
  override writeObject(object: object, encryptor?: PEMEncryptor | null): void {
    super.writeObject(new JcaMiscPEMGenerator(object, encryptor));
  }
}
