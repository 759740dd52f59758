import { Accumulator } from "./accumulator.ts";
import { describeType } from "./checks.ts";
import { IllegalArgumentException } from "./errors.ts";
import type { Memoable } from "./interfaces.ts";

/** The base of every {@linkcode Memoable}. */
export abstract class CopyableAccumulator extends Accumulator implements Memoable {
  /** Bouncy Castle's name for it. Objects of one name can take on each other's state. */
  abstract getAlgorithmName(): string;

  /** An independent object in the same state. */
  abstract clone(): CopyableAccumulator;

  /** Wipes the message so far. */
  protected abstract clear(): void;

  /** Takes on the state of another object of the same algorithm. */
  protected abstract restore(source: this): void;

  /** The same as {@linkcode clone}, under Bouncy Castle's name. */
  copy(): this {
    return this.clone() as this;
  }

  /** Wipes the message so far, or takes on the state of `source`. */
  reset(source?: Memoable): void {
    if (source === undefined) return this.clear();
    if (source === this) return;
    const name = this.getAlgorithmName();
    const other = source instanceof CopyableAccumulator ? source.getAlgorithmName() : undefined;
    if (other === name) return this.restore(source as this);
    throw new IllegalArgumentException(
      `Cannot copy ${other ?? describeType(source)} into ${name}: pass another ${name}, or nothing`,
    );
  }
}
