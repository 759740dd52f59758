// The memory of the kernel. Vector stores run up to 16 bytes past their data, so each area has that
// much to spare.

/** The distance between polynomials, which are 256 coefficients of 16 bits. */
export const POLY = 512 + 16;

/** The constants that polynomials are multiplied by; see `assembly/ntt.ts`. */
export const FACTORS = 0;
/** For each subset of eight lanes, the shuffle that moves it to the front. */
export const COMPACTIONS = FACTORS + 160 * 32;
/** The public matrix, row by row. */
export const MATRIX = COMPACTIONS + 256 * 16;
/** The seed that the matrix was sampled from. */
export const SAMPLED_SEED = MATRIX + 16 * POLY;

/** The seed ρ of the matrix. Everything from here to {@linkcode END} is wiped after each call. */
export const MATRIX_SEED = SAMPLED_SEED + 32;
/** The seed of the noise: σ to generate a key, r to encrypt. */
export const NOISE_SEED = MATRIX_SEED + 32;
/** The 32 bytes of plaintext. */
export const MESSAGE = NOISE_SEED + 32;
/** The encoded public vector t. */
export const PUBLIC_VECTOR = MESSAGE + 32 + 16;
/** The encoded secret vector s. */
export const SECRET_VECTOR = PUBLIC_VECTOR + 1536 + 16;
/** The ciphertext. */
export const CIPHERTEXT = SECRET_VECTOR + 1536 + 16;
/** Two interleaved Keccak states, and as much that the permutation works in. */
export const SPONGES = CIPHERTEXT + 1568 + 16;
/** Up to two blocks of output of the first sponge. */
export const STREAM_A = SPONGES + 800;
/** The same for the second sponge. */
export const STREAM_B = STREAM_A + 272 + 16;
/** Up to ten polynomials of noise or other work. */
export const VECTORS = STREAM_B + 272 + 16;
/** A vector in the form that inner products take: 1024 bytes for each polynomial. */
export const MULTIPLICAND = VECTORS + 10 * POLY;
/** The result of an inner product. */
export const PRODUCT = MULTIPLICAND + 4 * 1024;
/** The end of the memory in use. */
export const END = PRODUCT + POLY;
