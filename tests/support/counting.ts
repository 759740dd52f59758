/** The bytes 0, 1, 2 and so on: the keys and messages of values recorded from Java. */
export const counting = (length: number) => new Uint8Array(length).map((_, i) => i);
