import { type Bytes, GeneralSecurityException, ShortBufferException } from "@merlon/core";
import type { CipherSpi, Key } from "@merlon/jce";
import { spentNonce } from "@merlon/mode-base/aead";
import { isFailure, isInability, ProviderSearch, type RoutedService } from "./failover.ts";
import type { Journal } from "./journal.ts";
import { ResumableCipher } from "./resumable_cipher.ts";
import { type Route, routesFor } from "./routes.ts";
import { closeSession, type Session } from "./session.ts";

/** What a router starts from. */
export interface RouterSettings {
  readonly routed: RoutedService;
  /** The routes that may see the key, in order. */
  readonly routes: readonly Route[];
  readonly session: Session;
  readonly journal: Journal;
  /** The cipher that opened the session. */
  readonly cipher: ResumableCipher;
  /** Whether a provider that comes before that cipher's failed. */
  readonly failedOver: boolean;
  /** Whether the session is for one message only, since it encrypts under a nonce. */
  readonly oneMessage: boolean;
}

/** Carries the messages of one `init`, and hands them from provider to provider. */
export class MessageRouter {
  readonly #settings: RouterSettings;
  #cipher: ResumableCipher;
  /** Whether the cipher is in the state that the journal describes. */
  #inSync = true;
  /** Whether the next message should look for the preferred provider again. */
  #failedOver: boolean;
  #betweenMessages = false;
  #nonceSpent = false;

  constructor(settings: RouterSettings) {
    this.#settings = settings;
    this.#cipher = settings.cipher;
    this.#failedOver = settings.failedOver;
  }

  /** What `init` decided. */
  get session(): Session {
    return this.#settings.session;
  }

  /** The cipher that served last. */
  get spi(): CipherSpi {
    return this.#cipher.spi;
  }

  /** Whether that is still the cipher that opened the session. */
  get onFirstCipher(): boolean {
    return this.#cipher === this.#settings.cipher;
  }

  getOutputSize(inputLength: number): number {
    const action = (cipher: ResumableCipher) => cipher.getOutputSize(inputLength);
    return this.#serve(this.#settings.routes, action, false);
  }

  updateAad(aad: Uint8Array): void {
    this.#continue(({ spi }) => spi.engineUpdateAAD(aad, 0, aad.length));
    this.#settings.journal.recordAad(aad);
  }

  update(input: Uint8Array, room?: number): Bytes {
    const output = this.#continue((cipher) => cipher.process(input, false, room));
    this.#settings.journal.record(input, output);
    return output;
  }

  /** Ends the message through `action`, with a provider that may see `wrapped`, if it is given. */
  finish<T>(action: (cipher: ResumableCipher) => T, wrapped?: Key): T {
    const routes = wrapped ? routesFor(wrapped, this.#settings.routes) : this.#settings.routes;
    try {
      const result = this.#continue(action, routes);
      this.#nonceSpent = this.#settings.oneMessage;
      this.#endMessage();
      return result;
    } catch (error) {
      // A cipher that finds bad padding, a bad tag or a bad length starts afresh, and so must we.
      if (error instanceof GeneralSecurityException && !(error instanceof ShortBufferException)) {
        this.#nonceSpent ||= this.#settings.oneMessage && !isInability(error);
        this.#endMessage();
      }
      throw error;
    }
  }

  /** Wipes the message and the session's key. */
  close(): void {
    this.#cipher.close();
    this.#settings.journal.clear();
    closeSession(this.session);
  }

  #endMessage(): void {
    this.#cipher.clear();
    this.#settings.journal.clear();
    this.#betweenMessages = true;
    // A cipher that was given a later IV would return to that one.
    if (!this.onFirstCipher && this.#settings.journal.chaining?.ivAfter) this.#inSync = false;
  }

  #continue<T>(action: (cipher: ResumableCipher) => T, routes = this.#settings.routes): T {
    if (this.#nonceSpent) {
      throw spentNonce(this.#settings.routed.algorithm);
    }
    const retryPreferred = this.#betweenMessages && this.#failedOver;
    this.#betweenMessages = false;
    return this.#serve(routes, action, retryPreferred);
  }

  /** Runs `action` on the present cipher or, failing that or with `retryPreferred`, on the first that can. */
  #serve<T>(
    routes: readonly Route[],
    action: (cipher: ResumableCipher) => T,
    retryPreferred: boolean,
  ): T {
    const { routed, session, journal } = this.#settings;
    const search = new ProviderSearch(routed);
    const present = this.#cipher.route;
    const stays = this.#inSync && !retryPreferred && routes.includes(present);
    for (const route of stays ? new Set([present, ...routes]) : routes) {
      let cipher: ResumableCipher | undefined;
      try {
        cipher = route === present && this.#inSync
          ? this.#cipher
          : ResumableCipher.resume(route, session, journal);
        const result = action(cipher);
        this.#adopt(cipher, search, stays);
        return result;
      } catch (error) {
        if (cipher && !isInability(error)) {
          this.#adopt(cipher, search, stays);
          throw error;
        }
        if (cipher !== this.#cipher) cipher?.close();
        else if (isFailure(error)) this.#inSync = false;
        search.skip(route.provider, error);
      }
    }
    throw search.exhausted();
  }

  /** Goes on with the cipher that gave an answer. */
  #adopt(cipher: ResumableCipher, search: ProviderSearch, triedPresentFirst: boolean): void {
    const moved = cipher !== this.#cipher;
    if (moved) this.#cipher.close();
    this.#cipher = cipher;
    this.#inSync = true;
    this.#failedOver = triedPresentFirst ? this.#failedOver || moved : search.sawFailure;
    search.reportTakeover(cipher.route.provider);
  }
}
