// What the pool learns from the work that it runs. Times are in milliseconds.

/** How many of the latest samples count, from the calling thread and from workers each. */
const WINDOW = 8;
/** The first samples include compiling and checking the code, so fewer than this prove nothing. */
const ENOUGH = 3;

/** A quantity that other threads, the collector and cold code can only make look larger. */
export class RecentMinimum {
  readonly #samples = new Float64Array(2 * WINDOW).fill(Infinity);
  readonly #guess: number;
  readonly #counts = [0, 0];
  #value: number;

  /** Starts from a guess. */
  constructor(guess: number) {
    this.#guess = this.#value = guess;
  }

  /** The least of the latest samples, and of the guess until there are enough. */
  get value(): number {
    return this.#value;
  }

  /** Whether the value no longer rests on the guess. */
  get isKnown(): boolean {
    return this.#counts[0] + this.#counts[1] >= ENOUGH;
  }

  /** Adds a sample. Zero is a clock that stands still, as workerd's does, or is too coarse. */
  add(sample: number, onWorker = false): void {
    if (!(sample > 0)) return;
    const side = onWorker ? 1 : 0;
    this.#samples[side * WINDOW + this.#counts[side]++ % WINDOW] = sample;
    let least = this.isKnown ? Infinity : this.#guess;
    for (let i = 0; i < 2 * WINDOW; i++) least = Math.min(least, this.#samples[i]);
    this.#value = least;
  }
}

/** Starting a message takes about as long as this many bytes of it. */
const START_BYTES = 256;
/** Where classes of message size end. Short messages often run on another back end than long ones. */
const CLASS_ENDS = [512, 4 << 10, 32 << 10, Infinity];

/** A first guess at a cost. */
export interface Guess {
  /** For each byte. */
  readonly byte: number;
  /** For each message, whatever its size. */
  readonly item: number;
}

/** The cost of one algorithm in one direction. */
export class Cost {
  readonly #rates: RecentMinimum[];

  /** Starts from a guess. */
  constructor({ byte, item }: Guess) {
    this.#rates = CLASS_ENDS.map((_, i) =>
      new RecentMinimum(byte + item / (START_BYTES + (CLASS_ENDS[i - 1] ?? 0)))
    );
  }

  /** What `items` messages with `bytes` in all should take. */
  time(bytes: number, items = 1): number {
    return this.#rateFor(bytes / items).value * (bytes + START_BYTES * items);
  }

  /** Whether messages of this size have been timed. */
  isKnown(bytes: number): boolean {
    return this.#rateFor(bytes).isKnown;
  }

  /** Learns from work that ran, on any thread. */
  record(time: number, bytes: number, items = 1, onWorker = false): void {
    this.#rateFor(bytes / items).add(time / (bytes + START_BYTES * items), onWorker);
  }

  #rateFor(size: number): RecentMinimum {
    let index = 0;
    while (size >= CLASS_ENDS[index] && index < CLASS_ENDS.length - 1) index++;
    return this.#rates[index];
  }
}

/** The first guesses, by kind of work. */
export const GUESSES = {
  secretKey: { byte: 1 / 200e3, item: 0 },
  publicKey: { byte: 1 / 200e3, item: 0.2 },
  privateKey: { byte: 1 / 200e3, item: 10 },
  signing: { byte: 1 / 200e3, item: 0.5 },
  file: { byte: 1 / 1000e3, item: 0 },
} as const satisfies Record<string, Guess>;
