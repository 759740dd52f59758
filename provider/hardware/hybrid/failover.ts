// When to move on to the next provider, and how that is told.

import {
  GeneralSecurityException,
  InvalidParameterException,
  MerlonException,
  ProviderException,
  UnsupportedOperationException,
} from "@merlon/core";
import type { Provider, ServiceType } from "@merlon/jce";

/** Work that one provider did not do, and another took over. */
export interface FailoverEvent {
  /** The type of service. */
  readonly type: ServiceType;
  /** The name that was given to `getInstance`. */
  readonly algorithm: string;
  /** The name of the provider that was left. */
  readonly from: string;
  /** The name of the provider that took over. */
  readonly to: string;
  /** Whether the first one failed, or would not take the key, the parameters or the call. */
  readonly reason: "failed" | "refused";
  /** What it threw. */
  readonly cause: unknown;
}

/** A provider failed, and no other could take over. */
export class FailoverException extends ProviderException {
  override name = "FailoverException";
  /** What each provider threw, in the order that they were asked. `cause` is the first failure. */
  readonly causes: readonly unknown[];

  /** Attaches `causes`. */
  constructor(message: string, causes: readonly unknown[]) {
    super(message, { cause: causes.find(isFailure) });
    this.causes = causes;
  }
}

/** Whether an error is the provider's fault, as opposed to its answer to the input. */
export function isFailure(error: unknown): boolean {
  return error instanceof ProviderException || !(error instanceof MerlonException);
}

/** Whether an error means that the provider failed, or lacks an operation that another may have. */
export function isInability(error: unknown): boolean {
  return isFailure(error) || error instanceof UnsupportedOperationException ||
    (error as Error).cause instanceof UnsupportedOperationException ||
    (error as Error).cause instanceof ProviderException;
}

/** The same, or that it does not take a key or parameters. */
export function isInabilityOrRefusal(error: unknown): boolean {
  return isInability(error) || error instanceof GeneralSecurityException ||
    error instanceof InvalidParameterException;
}

/** The service that is being routed, and who hears of its failovers. */
export interface RoutedService extends Pick<FailoverEvent, "type" | "algorithm"> {
  readonly onFailover: ((event: FailoverEvent) => void) | undefined;
}

/** The providers that one call has had to pass over. */
export class ProviderSearch {
  readonly #routed: RoutedService;
  readonly #skipped: { readonly from: string; readonly cause: unknown }[] = [];

  constructor(routed: RoutedService) {
    this.#routed = routed;
  }

  /** Whether any of them failed, and so may be back later. */
  get sawFailure(): boolean {
    return this.#skipped.some(({ cause }) => isFailure(cause));
  }

  /** Notes why a provider did not do the work. */
  skip(provider: Provider, cause: unknown): void {
    this.#skipped.push({ from: provider.getName(), cause });
  }

  /** Tells the listener that `provider` took over from those that were skipped. */
  reportTakeover(provider: Provider): void {
    const { type, algorithm, onFailover } = this.#routed;
    const to = provider.getName();
    for (const { from, cause } of this.#skipped) {
      const reason = isFailure(cause) ? "failed" : "refused";
      try {
        onFailover?.({ type, algorithm, from, to, reason, cause });
      } catch (error) {
        // The call has output to deliver. As with an `EventTarget`, the host reports the error.
        queueMicrotask(() => {
          throw error;
        });
      }
    }
  }

  /** What to throw when no provider is left. If none failed, the first refusal says it best. */
  exhausted(): unknown {
    const skipped = this.#skipped;
    if (!this.sawFailure) return skipped[0].cause;
    const reasons = skipped.map(({ from, cause }) => `${from}: ${(cause as Error)?.message}`);
    return new FailoverException(
      `No provider could serve ${this.#routed.algorithm}. ${reasons.join(". ")}`,
      skipped.map(({ cause }) => cause),
    );
  }

  /** Runs `action` for each candidate in turn, until one neither fails nor refuses. */
  first<Candidate extends { readonly provider: Provider }, T>(
    candidates: readonly Candidate[],
    action: (candidate: Candidate) => T,
  ): T {
    for (const candidate of candidates) {
      try {
        const result = action(candidate);
        this.reportTakeover(candidate.provider);
        return result;
      } catch (error) {
        if (!isInabilityOrRefusal(error)) throw error;
        this.skip(candidate.provider, error);
      }
    }
    throw this.exhausted();
  }
}
