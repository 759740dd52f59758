import { type BlockTransform, type CounterOrder, range } from "@merlon/core/internal";

/** Adds `amount`, below 2⁵³, to the counter from its byte of weight `from` upwards. */
export function addToCounter(
  counter: Uint8Array,
  order: CounterOrder,
  amount: number,
  from = 0,
): void {
  for (let weight = from, carry = amount; weight < counter.length; weight++) {
    const at = order === "big-endian" ? counter.length - 1 - weight : weight;
    const sum = counter[at] + carry % 256;
    counter[at] = sum;
    carry = Math.floor(carry / 256) + (sum >> 8);
  }
}

function lowWord(counter: Uint8Array, order: CounterOrder): number {
  let word = 0;
  for (let weight = 3; weight >= 0; weight--) {
    word = word * 256 + counter[order === "big-endian" ? counter.length - 1 - weight : weight];
  }
  return word;
}

/** `BlockTransform.ctr` with a carry through the whole block, not just its low 32 bits. */
export function applyCounter(
  transform: BlockTransform,
  counter: Uint8Array,
  order: CounterOrder,
  input: Uint8Array,
  output: Uint8Array,
): void {
  for (let start = 0; start < input.length;) {
    const untilCarry = (2 ** 32 - lowWord(counter, order)) * counter.length;
    const end = Math.min(input.length, start + untilCarry);
    transform.ctr(counter, order, range(input, start, end), range(output, start, end));
    if (end - start > untilCarry - counter.length) addToCounter(counter, order, 1, 4);
    start = end;
  }
}
