import { AeadMode, type AeadScheme, type Packet } from "@merlon/mode-base/aead";
import { BLOCK_SIZE, Keystream } from "@merlon/chacha20/internal";
import {
  type Backend,
  IllegalArgumentException,
  type KeyParameter,
  type LightweightMac,
} from "@merlon/core";
import {
  checkSize,
  describeType,
  keyOf,
  privateCopyOf,
  range,
  type WholeGcm,
} from "@merlon/core/internal";
import { Message } from "./message.ts";
import { nativeFor } from "./native.ts";
import { shortChaChaPoly, takesShort } from "./short.ts";

const TAG_SIZE = 16;

/** Refuses any MAC but a plain `Poly1305`, which is what the scheme has built in. */
export function checkMac(mac: LightweightMac | undefined, owner: string): void {
  if (mac === undefined || mac?.getAlgorithmName?.() === "Poly1305") return;
  throw new IllegalArgumentException(
    `Cannot build ${owner} on ${describeType(mac)}: pass new Poly1305(), or nothing`,
  );
}

/** The construction of RFC 8439, on the host or on our own back ends. */
export class Scheme implements AeadScheme {
  readonly name = "ChaCha20Poly1305";
  readonly nonceSizes = [12];
  readonly tagSizes = [TAG_SIZE];
  readonly defaultTagSize = TAG_SIZE;
  readonly streaming = {
    unit: BLOCK_SIZE,
    start: (packet: Packet) => this.#own(packet),
  };
  readonly #keystream = new Keystream();
  #backend: Backend | undefined;

  getBackend(): Backend {
    return this.#backend ??
      (nativeFor(this.#keystream, 0, Infinity) ? "native" : this.#keystream.backend);
  }

  setKey(parameter: KeyParameter): void {
    const key = keyOf(parameter, this.name);
    checkSize(key.length, [32], "key", this.name);
    this.#keystream.setKey(key);
  }

  /** Block 0 goes to the one-time key. */
  capacity(): number {
    return (2 ** 32 - 1) * BLOCK_SIZE;
  }

  seal(packet: Packet, plaintext: Uint8Array, output: Uint8Array): Uint8Array {
    const native = this.#native(packet, plaintext.length);
    if (native) native.seal(packet.nonce, packet.aad, plaintext, output);
    else if (takesShort(packet.aad.length, plaintext.length)) {
      this.#short(true, packet, plaintext, output);
    } else return this.#own(packet).finish(plaintext, output);
    return privateCopyOf(range(output, plaintext.length));
  }

  open(packet: Packet, sealed: Uint8Array, output: Uint8Array): Uint8Array | undefined {
    const native = this.#native(packet, output.length);
    if (!native && !takesShort(packet.aad.length, sealed.length)) {
      return this.#own(packet).open(sealed, output);
    }
    const authentic = native
      ? native.open(packet.nonce, packet.aad, sealed, output)
      : this.#short(false, packet, sealed, output);
    return authentic ? privateCopyOf(range(sealed, output.length)) : undefined;
  }

  destroy(): void {
    this.#keystream.destroy();
    this.#backend = undefined;
  }

  #native({ aad }: Packet, length: number): WholeGcm | undefined {
    const native = nativeFor(this.#keystream, aad.length, length);
    if (native) this.#backend = "native";
    return native;
  }

  /** Our own implementation, for a message that the host does not get. */
  #own(packet: Packet): Message {
    this.#backend = this.#keystream.backend;
    return new Message(this.#keystream, packet);
  }

  #short(forEncryption: boolean, packet: Packet, input: Uint8Array, output: Uint8Array): boolean {
    this.#backend = "wasm";
    return shortChaChaPoly(this.#keystream.key, forEncryption, packet, input, output);
  }
}

/**
 * ChaCha20-Poly1305 (RFC 8439): a 32-byte key, a 12-byte nonce and a 16-byte tag. Each encryption
 * under a key needs a new nonce. Grade: **recommended**.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { ChaCha20Poly1305 } from "@merlon/chacha20-poly1305";
 * import { AEADParameters, KeyParameter } from "@merlon/core";
 *
 * const key = new KeyParameter(crypto.getRandomValues(new Uint8Array(32)));
 * const parameters = new AEADParameters(key, 128, crypto.getRandomValues(new Uint8Array(12)));
 * const cipher = new ChaCha20Poly1305();
 * const message = new TextEncoder().encode("message");
 * cipher.init(true, parameters);
 * const sealed = cipher.processPacket(message);
 * cipher.init(false, parameters);
 * assertEquals(cipher.processPacket(sealed), message);
 * ```
 */
export class ChaCha20Poly1305 extends AeadMode {
  /** Makes a cipher, which needs `init` before use. Its MAC is always a plain `Poly1305`. */
  constructor(mac?: LightweightMac) {
    checkMac(mac, "ChaCha20Poly1305");
    super(new Scheme());
  }
}
