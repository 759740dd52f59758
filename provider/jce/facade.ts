import type { Provider } from "./provider.ts";
import type { Selection } from "./selection.ts";

/** What all services have: a name, and the provider that serves it. */
export abstract class Facade<Spi> {
  readonly #selection: Selection<Spi>;

  /** Use `getInstance`. */
  protected constructor(selection: Selection<Spi>) {
    this.#selection = selection;
  }

  /** The implementations on offer. */
  protected get selection(): Selection<Spi> {
    return this.#selection;
  }

  /** The name that was given to `getInstance`. */
  getAlgorithm(): string {
    return this.#selection.name;
  }

  /** The provider in use. If none was named, the first key can still change it. */
  getProvider(): Provider {
    return this.#selection.provider;
  }

  /** Names the algorithm and the provider. */
  toString(): string {
    return `${this.getAlgorithm()} from ${this.getProvider().getName()}`;
  }
}
