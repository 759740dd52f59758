import {
  type Bytes,
  GeneralSecurityException,
  IllegalStateException,
  ShortBufferException,
} from "@merlon/core";
import type { CipherSpi, Key } from "@merlon/jce";
import { isFailure, isInability, Search, type Subject } from "./failover.ts";
import type { Journal } from "./journal.ts";
import { Leg } from "./leg.ts";
import { type Route, routesFor } from "./routes.ts";
import { closeSession, type Session } from "./session.ts";

/** What a relay starts from. */
export interface Start {
  readonly subject: Subject;
  /** The routes that may see the key, in order. */
  readonly routes: readonly Route[];
  readonly session: Session;
  readonly journal: Journal;
  /** On the cipher that opened the session. */
  readonly leg: Leg;
  /** Whether a provider that comes before the leg's failed. */
  readonly diverted: boolean;
  /** Whether the session is for one message only, since it encrypts under a nonce. */
  readonly oneMessage: boolean;
}

/** Carries the messages of one `init`, and hands them from provider to provider. */
export class Relay {
  readonly #start: Start;
  #leg: Leg;
  /** Whether the leg's cipher is in the state that the journal describes. */
  #sound = true;
  /** Whether the next message should look for the preferred provider again. */
  #diverted: boolean;
  #betweenMessages = false;
  #nonceSpent = false;

  constructor(start: Start) {
    this.#start = start;
    this.#leg = start.leg;
    this.#diverted = start.diverted;
  }

  /** What `init` decided. */
  get session(): Session {
    return this.#start.session;
  }

  /** The cipher that served last. */
  get spi(): CipherSpi {
    return this.#leg.spi;
  }

  /** Whether that is still the cipher that opened the session. */
  get onFirstLeg(): boolean {
    return this.#leg === this.#start.leg;
  }

  getOutputSize(inputLength: number): number {
    const action = (leg: Leg) => leg.getOutputSize(inputLength);
    return this.#serve(this.#start.routes, action, false);
  }

  updateAad(aad: Uint8Array): void {
    this.#continue(({ spi }) => spi.engineUpdateAAD(aad, 0, aad.length));
    this.#start.journal.recordAad(aad);
  }

  update(input: Uint8Array, room?: number): Bytes {
    const output = this.#continue((leg) => leg.process(input, false, room));
    this.#start.journal.record(input, output);
    return output;
  }

  /** Ends the message through `action`, with a provider that may see `wrapped`, if it is given. */
  finish<T>(action: (leg: Leg) => T, wrapped?: Key): T {
    const routes = wrapped ? routesFor(wrapped, this.#start.routes) : this.#start.routes;
    try {
      const result = this.#continue(action, routes);
      this.#nonceSpent = this.#start.oneMessage;
      this.#endMessage();
      return result;
    } catch (error) {
      // A cipher that finds bad padding, a bad tag or a bad length starts afresh, and so must we.
      if (error instanceof GeneralSecurityException && !(error instanceof ShortBufferException)) {
        this.#nonceSpent ||= this.#start.oneMessage && !isInability(error);
        this.#endMessage();
      }
      throw error;
    }
  }

  /** Wipes the message and the session's key. */
  close(): void {
    this.#leg.close();
    this.#start.journal.clear();
    closeSession(this.session);
  }

  #endMessage(): void {
    this.#leg.clear();
    this.#start.journal.clear();
    this.#betweenMessages = true;
    // A cipher that was given a later IV would return to that one.
    if (!this.onFirstLeg && this.#start.journal.chaining?.ivAfter) this.#sound = false;
  }

  #continue<T>(action: (leg: Leg) => T, routes = this.#start.routes): T {
    if (this.#nonceSpent) {
      throw new IllegalStateException(
        `Cannot encrypt again with ${this.#start.subject.algorithm} under the same key and nonce: call init with a new nonce`,
      );
    }
    const homeward = this.#betweenMessages && this.#diverted;
    this.#betweenMessages = false;
    return this.#serve(routes, action, homeward);
  }

  /** Runs `action` on the present leg or, failing that or going `homeward`, on the first that can. */
  #serve<T>(routes: readonly Route[], action: (leg: Leg) => T, homeward: boolean): T {
    const { subject, session, journal } = this.#start, search = new Search(subject);
    const present = this.#leg.route, stays = this.#sound && !homeward && routes.includes(present);
    for (const route of stays ? new Set([present, ...routes]) : routes) {
      let leg: Leg | undefined;
      try {
        leg = route === present && this.#sound ? this.#leg : Leg.resume(route, session, journal);
        const result = action(leg);
        this.#adopt(leg, search, stays);
        return result;
      } catch (error) {
        if (leg && !isInability(error)) {
          this.#adopt(leg, search, stays);
          throw error;
        }
        if (leg !== this.#leg) leg?.close();
        else if (isFailure(error)) this.#sound = false;
        search.pass(route.provider, error);
      }
    }
    throw search.exhausted();
  }

  /** Goes on with the leg that gave an answer. */
  #adopt(leg: Leg, search: Search, triedPresentFirst: boolean): void {
    const moved = leg !== this.#leg;
    if (moved) this.#leg.close();
    this.#leg = leg;
    this.#sound = true;
    this.#diverted = triedPresentFirst ? this.#diverted || moved : search.sawFailure;
    search.arrive(leg.route.provider);
  }
}
