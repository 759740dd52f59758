// McEliece's cipher of 1978: c = message · S·G·P + errors. Anyone can alter its ciphertexts.

import type { Bytes, RandomSource } from "@merlon/core";
import { xor } from "@merlon/core/internal";
import {
  addBit,
  bitAt,
  BitMatrix,
  type Field,
  flipBits,
  generateCode,
  type GoppaCode,
  multiplyPublic,
  randomBits,
  randomPermutation,
  randomPositions,
} from "./goppa/mod.ts";
import { unpad } from "./padding.ts";
import { type CodeSize, codeSize } from "./parameters.ts";
import { reveal } from "./trapdoor.ts";

/** A public key of the plain cipher. */
export interface PlainPublicKey extends CodeSize {
  /** S·G·P, of k × n bits. */
  readonly matrix: BitMatrix;
}

/** A private key of the plain cipher. */
export interface PlainPrivateKey extends CodeSize {
  /** The code that G = (R | I) generates. */
  readonly code: GoppaCode;
  /** P: for each position of a ciphertext, its position in the code. */
  readonly permutation: Uint16Array;
  /** S⁻¹, of k × k bits. */
  readonly unscrambler: BitMatrix;
}

/** (R | I) · P. */
function permutedGenerator(redundancy: BitMatrix, permutation: Uint16Array): BitMatrix {
  const { rows, columns } = redundancy;
  const generator = new BitMatrix(rows, permutation.length);
  permutation.forEach((source, column) => {
    if (source >= columns) return generator.add(source - columns, column, 1);
    for (let row = 0; row < rows; row++) generator.add(row, column, redundancy.get(row, source));
  });
  return generator;
}

/** Adds to a row of `matrix` the rows that `choice` has bits for. */
function mixRow(matrix: BitMatrix, index: number, choice: Uint8Array): void {
  const row = matrix.row(index);
  const sum = matrix.multiply(choice);
  xor(row, sum, row);
  sum.fill(0);
}

/**
 * Multiplies `generator` by a random invertible S, and returns S⁻¹. S is a lower and an upper
 * triangular matrix in turn: a series of steps that add other rows to one row. Each step undoes
 * itself, so the same steps backwards make S⁻¹ from I, with no elimination.
 */
function scramble(generator: BitMatrix, random: RandomSource): BitMatrix {
  const k = generator.rows;
  const steps: [row: number, choice: Uint8Array][] = [];
  for (let row = 0; row < k; row++) steps.push([row, randomBits(row, random)]);
  for (let row = k - 1; row >= 0; row--) {
    const choice = randomBits(k, random).fill(0, 0, row >> 3);
    choice[row >> 3] &= -2 << (row & 7);
    steps.push([row, choice]);
  }
  for (const [row, choice] of steps) mixRow(generator, row, choice);

  const inverse = new BitMatrix(k, k);
  for (let i = 0; i < k; i++) inverse.add(i, i, 1);
  for (const [row, choice] of steps.reverse()) {
    mixRow(inverse, row, choice);
    choice.fill(0);
  }
  return inverse;
}

/** Makes a key pair of the plain cipher. */
export function generatePlainKeys(
  field: Field,
  t: number,
  random: RandomSource,
): { publicKey: PlainPublicKey; privateKey: PlainPrivateKey } {
  const size = codeSize(field.m, t);
  const { code, redundancy } = generateCode(field, t, random);
  const permutation = randomPermutation(size.n, random);
  const matrix = permutedGenerator(redundancy, permutation);
  const unscrambler = scramble(matrix, random);
  redundancy.wipe();
  return {
    publicKey: { ...size, matrix },
    privateKey: { ...size, code, permutation, unscrambler },
  };
}

/** The length of the longest message in bytes. The padding needs one of the k bits. */
export function plainCapacity({ k }: CodeSize): number {
  return (k - 1) >> 3;
}

/** Encrypts a message of at most {@linkcode plainCapacity} bytes into n / 8. */
export function encryptPlain(
  key: PlainPublicKey,
  message: Uint8Array,
  random: RandomSource,
): Bytes {
  const errors = randomPositions(key.n, key.t, random);
  const word = multiplyPublic(key.matrix, message);
  xor(word, key.matrix.row(8 * message.length), word); // The one set bit of the padding.
  flipBits(word, errors);
  errors.fill(0);
  return word;
}

/** Decrypts n / 8 bytes. Undefined unless they have exactly t errors and sound padding. */
export function decryptPlain(key: PlainPrivateKey, ciphertext: Uint8Array): Bytes | undefined {
  const word = new Uint8Array(ciphertext.length);
  const { permutation } = key;
  for (let i = 0; i < key.n; i++) addBit(word, permutation[i], bitAt(ciphertext, i));
  const { bits, errors } = reveal(key.code, word);
  const padded = key.unscrambler.multiply(bits);
  const message = unpad(padded);
  for (const secret of [word, bits, padded, errors]) secret.fill(0);
  if (errors.length === key.t) return message;
  message?.fill(0);
}
