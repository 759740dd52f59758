import { type Backend, type Digest, IllegalStateException } from "@merlon/core";

/** For each digest that cannot be copied, the user whose message is in it. */
const holders = /* @__PURE__ */ new WeakMap<Digest, DigestUser>();

/** A copy of `digest`, unless it has no `copy` or that would lose what a subclass adds. */
function faithfulCopy(digest: Digest & { copy?(): Digest }): Digest | undefined {
  const copy = digest.copy?.();
  return copy?.constructor === digest.constructor ? copy : undefined;
}

/**
 * One MAC's use of a digest that others may use too. It works on a copy where it can. Otherwise
 * each message starts afresh, and one that another MAC has interrupted is refused.
 */
export class DigestUser {
  readonly #digest: Digest;
  readonly #shared: boolean;

  /** Leaves `digest` as it is. */
  constructor(digest: Digest) {
    const copy = faithfulCopy(digest);
    copy?.reset();
    this.#digest = copy ?? digest;
    this.#shared = !copy;
  }

  /** The digest's back end. */
  get backend(): Backend {
    return this.#digest.getBackend?.() ?? "js";
  }

  /** The digest, empty. The message before must have been finished or abandoned. */
  begin(): Digest {
    if (this.#shared) {
      this.#digest.reset();
      holders.set(this.#digest, this);
    }
    return this.#digest;
  }

  /** The digest, with the message so far. */
  resume(): Digest {
    if (this.#holds()) return this.#digest;
    throw new IllegalStateException(
      `Cannot go on with a message in ${this.#digest.getAlgorithmName()}, which another MAC has used since: call reset, or give each MAC its own digest`,
    );
  }

  /** Wipes the message so far. */
  abandon(): void {
    if (this.#holds()) this.#digest.reset();
  }

  #holds(): boolean {
    return !this.#shared || holders.get(this.#digest) === this;
  }
}
