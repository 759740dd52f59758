import { NonceHistory, repeatedNonce } from "@merlon/mode-base/aead";
import {
  type Backend,
  type Bytes,
  GeneralSecurityException,
  IllegalArgumentException,
  IllegalStateException,
  InvalidAlgorithmParameterException,
  type RandomSource,
  UnsupportedOperationException,
} from "@merlon/core";
import { copyOf } from "@merlon/core/internal";
import {
  type AlgorithmParameters,
  type AlgorithmParameterSpec,
  CipherSpi,
  type Key,
} from "@merlon/jce";
import { encrypts } from "@merlon/jce/internal";
import { ProviderSearch, type RoutedService } from "./failover.ts";
import { Journal } from "./journal.ts";
import { ResumableCipher } from "./resumable_cipher.ts";
import { MessageRouter } from "./message_router.ts";
import { type Route, routesFor } from "./routes.ts";
import {
  chainingFor,
  closeSession,
  needsNewNonce,
  openSession,
  type Request,
  type Session,
} from "./session.ts";

/** Whether a route takes a request when it has no memory of earlier ones. */
function takesAfresh(route: Route, request: Request): boolean {
  const spi = route.create();
  try {
    closeSession(openSession(spi, request));
    return true;
  } catch {
    return false;
  } finally {
    spi.engineDestroy();
  }
}

/** Copies `result` into a buffer that is known to have room, and wipes it. */
function move(result: Uint8Array, output: Uint8Array, offset: number): number {
  if (result.length > 0) output.set(result, offset);
  return result.fill(0).length;
}

/** One transformation, on whichever of its routes serves. */
export class HybridCipher extends CipherSpi {
  readonly #routed: RoutedService;
  readonly #routes: readonly Route[];
  /** No provider sees every nonce, so none of them could refuse every repeat. */
  readonly #nonces = new NonceHistory();
  /** Set by `engineInit`, which `Cipher` calls before anything that needs it. */
  #router: MessageRouter | undefined;

  constructor(routed: RoutedService, routes: readonly Route[]) {
    super();
    this.#routed = routed;
    this.#routes = routes;
  }

  engineInit(
    opmode: number,
    key: Key,
    spec: AlgorithmParameterSpec | null,
    random: RandomSource,
  ): void {
    this.#router?.close();
    this.#router = undefined;
    const routed = this.#routed;
    const routes = routesFor(key, this.#routes);
    const isForOneMessage = () => encrypts(opmode) && needsNewNonce(this.#routes, spec);
    const search = new ProviderSearch(routed);
    const opened = search.first(routes, (route) => {
      const request = { opmode, key, spec, random };
      const spi = route.spi ??= route.create();
      try {
        return { session: openSession(spi, request), cipher: new ResumableCipher(route, spi) };
      } catch (error) {
        // A provider may know a nonce under another form of the key. That refusal is final.
        const refused = isForOneMessage() && error instanceof GeneralSecurityException;
        if (refused && takesAfresh(route, request)) return error;
        throw error;
      }
    });
    if (opened instanceof Error) throw opened;
    const oneMessage = isForOneMessage();
    if (oneMessage) this.#spendNonce(opened.session);
    const journal = new Journal(chainingFor(routed.algorithm, this.#routes, opened.session));
    const failedOver = search.sawFailure;
    this.#router = new MessageRouter({
      ...opened,
      routed,
      routes,
      journal,
      failedOver,
      oneMessage,
    });
  }

  /** Throws what IBM's hybrid ciphers do: for no data, and for a cipher that takes none. */
  override engineUpdateAAD(input: Uint8Array): void {
    if (input.length === 0) {
      throw new IllegalArgumentException("Cannot add empty associated data: leave out updateAAD");
    }
    try {
      this.#router!.updateAad(input);
    } catch (error) {
      if (!(error instanceof UnsupportedOperationException)) throw error;
      throw new IllegalStateException(error.message);
    }
  }

  engineUpdate(input: Uint8Array): Bytes {
    return this.#router!.update(input);
  }

  // No provider writes to the caller's buffer: one that failed halfway could spoil the input in it.
  override engineUpdateInto(input: Uint8Array, output: Uint8Array, offset: number): number {
    return move(this.#router!.update(input, Math.max(0, output.length - offset)), output, offset);
  }

  engineDoFinal(input: Uint8Array): Bytes {
    return this.#router!.finish((cipher) => cipher.process(input, true));
  }

  override engineDoFinalInto(input: Uint8Array, output: Uint8Array, offset: number): number {
    const room = Math.max(0, output.length - offset);
    return move(
      this.#router!.finish((cipher) => cipher.process(input, true, room)),
      output,
      offset,
    );
  }

  override engineWrap(key: Key): Bytes {
    return this.#router!.finish(({ spi }) => spi.engineWrap(key), key);
  }

  override engineUnwrap(wrapped: Uint8Array, algorithm: string, keyType: number): Key {
    return this.#router!.finish(({ spi }) => spi.engineUnwrap(wrapped, algorithm, keyType));
  }

  engineGetOutputSize(inputLength: number): number {
    return this.#router!.getOutputSize(inputLength);
  }

  override engineGetBlockSize(): number {
    return this.#spi?.engineGetBlockSize() ?? 0;
  }

  override engineGetKeySize(key: Key): number {
    const search = new ProviderSearch({ ...this.#routed, onFailover: undefined });
    return search.first(
      routesFor(key, this.#routes),
      (route) => (route.spi ??= route.create()).engineGetKeySize(key),
    );
  }

  override engineGetIV(): Bytes | null {
    if (!this.#router || this.#router.onFirstCipher) return this.#spi?.engineGetIV() ?? null;
    const { iv } = this.#router.session;
    return iv && copyOf(iv);
  }

  override engineGetParameters(): AlgorithmParameters | null {
    if (!this.#router || this.#router.onFirstCipher) {
      return this.#spi?.engineGetParameters() ?? null;
    }
    return this.#router.session.parameters;
  }

  override engineGetBackend(): Backend {
    return this.#router!.spi.engineGetBackend();
  }

  override engineDestroy(): void {
    this.#router?.close();
    this.#router = undefined;
    this.#nonces.clear();
    for (const { spi } of this.#routes) spi?.engineDestroy();
  }

  /** The cipher in use or, before `init`, the preferred one. */
  get #spi(): CipherSpi | undefined {
    return this.#router?.spi ?? this.#routes.find(({ spi }) => spi)?.spi;
  }

  #spendNonce(session: Session): void {
    if (!session.iv) return;
    const key = session.key.getEncoded();
    const isNew = this.#nonces.add(key, session.iv);
    key.fill(0);
    if (isNew) return;
    closeSession(session);
    throw repeatedNonce(this.#routed.algorithm, InvalidAlgorithmParameterException);
  }
}
