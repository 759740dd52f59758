import { Charset } from "./charset.ts";

/** The character sets that every JVM has. */
export class StandardCharsets {
  private constructor() {}

  /** Seven bits a character. */
  static get US_ASCII(): Charset {
    return Charset.forName("US-ASCII");
  }

  /** One byte for each of the first 256 characters. */
  static get ISO_8859_1(): Charset {
    return Charset.forName("ISO-8859-1");
  }

  /** One to four bytes a character. */
  static get UTF_8(): Charset {
    return Charset.forName("UTF-8");
  }

  /** Big-endian, with no byte-order mark. */
  static get UTF_16BE(): Charset {
    return Charset.forName("UTF-16BE");
  }

  /** Little-endian, with no byte-order mark. */
  static get UTF_16LE(): Charset {
    return Charset.forName("UTF-16LE");
  }

  /** Written big-endian after a byte-order mark; read in the order of any mark. */
  static get UTF_16(): Charset {
    return Charset.forName("UTF-16");
  }
}
