import type { Service } from "@merlon/jce";

/** One family of algorithms, as each provider names it. The rows are built when first read. */
export interface NameTable {
  /** The rows of the JDK's own providers. */
  sunJce?(): Service[];
  /** The rows of Bouncy Castle. */
  bc?(): Service[];
}
