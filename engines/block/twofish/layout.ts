// The words of a key schedule. The TypeScript and the AssemblyScript side both import this file.

/** K₀ … K₃, which whiten the input. */
export const INPUT_KEYS = 0;
/** K₄ … K₇, which whiten the output. */
export const OUTPUT_KEYS = 4;
/** K₈ … K₃₉, two for each round. */
export const ROUND_KEYS = 8;
/** The four keyed S-boxes, each multiplied by its column of the MDS matrix: 256 words apiece. */
export const BOXES = 40;
