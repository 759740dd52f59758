import { GeneralSecurityException, InvalidParameterException } from "@merlon/core";
import type { AnyProvider } from "./base_provider.ts";

/** One provider's implementation of a name. `create` throws if it cannot serve after all. */
export interface Offer<Spi> {
  /** Who offers it. */
  readonly provider: AnyProvider;
  /** Makes it. */
  create(): Spi;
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
  #fallbacks: readonly Offer<Spi>[];

  /** Takes the first offer that can be created, or throws the first one's error. */
  constructor(name: string, offers: readonly Offer<Spi>[]) {
    const [index, spi] = firstSuccess(offers, (offer, index) => [index, offer.create()] as const);
    this.name = name;
    this.provider = offers[index].provider;
    this.spi = spi;
    this.#fallbacks = offers.slice(index + 1);
  }

  /** Runs `action` with each provider until one accepts, and stays with that one from then on. */
  settle<T>(action: (spi: Spi) => T): T {
    if (this.#fallbacks.length === 0) return action(this.spi);
    const result = this.attempt(action);
    this.#fallbacks = [];
    return result;
  }

  /** Like {@linkcode settle}, but the other providers stay on hand for later calls. */
  attempt<T>(action: (spi: Spi) => T): T {
    const { provider, spi } = this;
    const offers = [{ provider, create: () => spi }, ...this.#fallbacks];
    return firstSuccess(offers, (offer, index) => {
      const candidate = offer.create();
      const result = action(candidate);
      this.provider = offer.provider;
      this.spi = candidate;
      this.#fallbacks = offers.filter((_, other) => other !== index);
      return result;
    });
  }
}

function firstSuccess<Item, T>(
  items: readonly Item[],
  action: (item: Item, index: number) => T,
): T {
  let refusal: unknown;
  for (const [index, item] of items.entries()) {
    try {
      return action(item, index);
    } catch (error) {
      if (!isRefusal(error)) throw error;
      refusal ??= error;
    }
  }
  throw refusal;
}
