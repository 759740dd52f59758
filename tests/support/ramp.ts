/** Bytes that are easy to make in Java too, for recorded answers: byte i is 7i + `length`. */
export const ramp = (length: number) => new Uint8Array(length).map((_, i) => 7 * i + length);
