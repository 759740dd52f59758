import { GeneralSecurityException, InvalidParameterException } from "@merlon/core";
import type { AnyProvider } from "./base_provider.ts";

/** One provider's implementation of a name. `create` throws if it cannot serve after all. */
export interface Offer<Spi> {
  /** Who offers it. */
  readonly provider: AnyProvider;
  /** Makes it. */
  create(): Spi;
}

/** Gives the next offer each time, and then undefined. A provider is not asked before its turn. */
export type Offers<Spi> = () => Offer<Spi> | undefined;

/** All the offers that are left. */
export function allOf<T>(offers: () => T | undefined): T[] {
  const all = [];
  for (let offer = offers(); offer; offer = offers()) all.push(offer);
  return all;
}

const finalRefusals = /* @__PURE__ */ new WeakSet<Error>();

/** Marks a refusal as the answer, for input that the next provider would take in a harmful way. */
export function finalRefusal(error: Error): Error {
  finalRefusals.add(error);
  return error;
}

/** Whether an error means "not with me", so that the next provider is worth asking. */
function isRefusal(error: unknown): boolean {
  return (error instanceof GeneralSecurityException ||
    error instanceof InvalidParameterException) && !finalRefusals.has(error);
}

/** Java's delayed provider selection: the first provider that accepts the key gets the job. */
export class Selection<Spi> {
  /** The name as the caller wrote it. */
  readonly name: string;
  /** The provider of {@linkcode spi}. */
  provider: AnyProvider;
  /** The chosen implementation or, before {@linkcode settle}, the preferred one. */
  spi: Spi;
  /** The others, until it is settled: those that were drawn so far, and the rest. */
  #fallbacks: Offer<Spi>[] | undefined;
  #rest: Offers<Spi> | undefined;

  /** Starts with `provider`'s `spi`, and keeps `rest` for the case that it refuses. */
  constructor(name: string, provider: AnyProvider, spi: Spi, rest?: Offers<Spi>) {
    this.name = name;
    this.provider = provider;
    this.spi = spi;
    this.#rest = rest;
  }

  /** Takes the first offer that can be created, or throws the first one's error. Undefined if there are none. */
  static of<Spi>(name: string, offers: Offers<Spi>): Selection<Spi> | undefined {
    let refusal: unknown;
    for (let offer = offers(); offer; offer = offers()) {
      try {
        return new Selection(name, offer.provider, offer.create(), offers);
      } catch (error) {
        if (!isRefusal(error)) throw error;
        refusal ??= error;
      }
    }
    if (refusal) throw refusal;
  }

  /** Runs `action` with each provider until one accepts, and stays with that one from then on. */
  settle<T>(action: (spi: Spi) => T): T {
    const result = this.attempt(action);
    this.#fallbacks = this.#rest = undefined;
    return result;
  }

  /** Like {@linkcode settle}, but the other providers stay on hand for later calls. */
  attempt<T>(action: (spi: Spi) => T): T {
    try {
      return action(this.spi);
    } catch (error) {
      if (!isRefusal(error)) throw error;
      return this.#fallBack(action, error);
    }
  }

  #fallBack<T>(action: (spi: Spi) => T, refusal: unknown): T {
    const { provider, spi } = this;
    const offers = this.#fallbacks ??= [];
    if (this.#rest) offers.push(...allOf(this.#rest));
    for (const offer of offers) {
      try {
        const candidate = offer.create();
        const result = action(candidate);
        this.provider = offer.provider;
        this.spi = candidate;
        const others = offers.filter((other) => other !== offer);
        this.#fallbacks = [{ provider, create: () => spi }, ...others];
        return result;
      } catch (error) {
        if (!isRefusal(error)) throw error;
      }
    }
    throw refusal;
  }
}
