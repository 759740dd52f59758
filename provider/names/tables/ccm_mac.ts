import { CCMBlockCipher } from "@merlon/ccm";
import {
  AEADParameters,
  type Backend,
  type BlockCipher,
  type Bytes,
  type KeyParameter,
  type LightweightMac,
  type ParametersWithIV,
} from "@merlon/core";
import { Accumulator } from "@merlon/core/internal";

/** BC's CCM MAC: the tag of a message that is all associated data, which it has to buffer. */
export class CcmMac extends Accumulator implements LightweightMac {
  readonly #cipher: CCMBlockCipher;
  #macBits = 64;

  constructor(engine: BlockCipher) {
    super();
    this.#cipher = new CCMBlockCipher(engine);
  }

  init(parameters: ParametersWithIV | AEADParameters): void {
    if (parameters instanceof AEADParameters) {
      this.#cipher.init(true, parameters);
      this.#macBits = parameters.getMacSize();
      return;
    }
    const key = parameters.getParameters() as KeyParameter;
    this.#cipher.init(true, new AEADParameters(key, this.#macBits, parameters.getIV()));
  }

  getAlgorithmName(): string {
    return `${this.#cipher.getAlgorithmName()}Mac`;
  }

  getMacSize(): number {
    return this.#macBits / 8;
  }

  getBackend(): Backend {
    return this.#cipher.getBackend();
  }

  reset(): void {
    this.#cipher.reset();
  }

  destroy(): void {
    this.#cipher.destroy();
  }

  protected get resultSize(): number {
    return this.getMacSize();
  }

  protected absorb(input: Uint8Array): void {
    this.#cipher.processAADBytes(input);
  }

  protected finish(): Bytes {
    return this.#cipher.doFinal();
  }
}
