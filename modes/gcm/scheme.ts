import type { AeadScheme, Packet, Sealer } from "@merlon/mode-base/aead";
import type { Backend, KeyParameter } from "@merlon/core";
import { checkSize, type KeyedEngine, type Sizes } from "@merlon/core/internal";
import { GCM_CAPACITY, KeyedGcm } from "./keyed.ts";

/** GCM (NIST SP 800-38D) over a cipher with 16-byte blocks. */
export class GcmScheme extends KeyedGcm implements AeadScheme {
  readonly name: string;
  readonly nonceSizes: Sizes = { min: 1, max: Infinity };
  readonly tagSizes: Sizes = { min: 4, max: 16 };
  readonly defaultTagSize = 16;
  readonly streaming = {
    unit: 16,
    start: ({ nonce, aad }: Packet): Sealer => {
      const message = this.begin(nonce);
      message.authenticate(aad);
      return message;
    },
  };
  readonly engine: KeyedEngine;

  /** Refuses an engine whose blocks are not 16 bytes. */
  constructor(engine: KeyedEngine) {
    super(engine);
    this.engine = engine;
    checkSize(engine.getBlockSize(), [16], "block", "GCM");
    this.name = `${engine.getAlgorithmName()}/GCM`;
  }

  getBackend(): Backend {
    return this.engine.getBackend();
  }

  setKey(key: KeyParameter): void {
    if (this.engine.init(true, key)) this.forget();
  }

  capacity(): number {
    return GCM_CAPACITY;
  }

  destroy(): void {
    this.engine.destroy();
    this.forget();
  }
}
