// Block ciphers by name: any engine, with any of a provider's modes and paddings.

import {
  type BlockCipher,
  type Grade,
  type MessageCipher,
  NoSuchAlgorithmException,
  NoSuchPaddingException,
} from "@merlon/core";
import { type BlockEngine, byName, lazy, listChoices } from "@merlon/core/internal";
import type { ServiceOf } from "@merlon/jce";
import { lowerGrade } from "@merlon/jce/internal";
import type { AeadRules, Construction, IvRules, Keying } from "./construction.ts";
import { inlineIvOf } from "./inline_iv.ts";
import { type PieceKind, piecesOf } from "./pieces.ts";
import { SymmetricSpi } from "./symmetric_spi.ts";

/** A block cipher's row. */
export interface BlockCipherRow extends Keying {
  /** The size of a block in bytes. */
  readonly blockSize: number;
  /** Makes the engine. */
  createEngine(): BlockCipher;
}

/** The row of a block cipher, with the sizes that its engine states. */
export function engineRow(
  name: string,
  grade: Grade,
  createEngine: () => BlockEngine,
): BlockCipherRow {
  const engine = createEngine();
  return {
    name,
    grade,
    blockSize: engine.getBlockSize(),
    keySizes: engine.getKeySizes(),
    createEngine,
  };
}

/** A padding's row. */
export interface PaddingRow {
  /** The names in a transformation, the standard one first. */
  readonly names: readonly string[];
  /** Whether it draws random bytes. */
  readonly randomised?: boolean;
  /** Whether the end of the message reaches back further than its last block. */
  readonly steals?: boolean;
  /** Wraps a mode or an engine, whose blocks are `blockSize` bytes, for messages of any length. */
  wrap(cipher: BlockCipher, blockSize: number): MessageCipher;
}

/** A mode's row. */
export interface ModeRow {
  /** The names in a transformation, the standard one first. */
  readonly names: readonly string[];
  /** How far the mode can be trusted. */
  readonly grade: Grade;
  /** The paddings that go with it. The first one is what a bare name means. */
  readonly paddings: readonly PaddingRow[];
  /** Whether the name may end in a segment size, as "CFB8" does. */
  readonly segmented?: boolean;
  /** The block sizes in bytes that it works with; by default all. */
  readonly blockSizes?: readonly number[];
  /** Absent if there is no IV. */
  iv?(blockSize: number): IvRules;
  /** Present for an authenticated mode. */
  readonly aead?: AeadRules;
  /** Present if a message can be processed out of order. */
  readonly pieces?: PieceKind;
  /** See {@linkcode Construction.ignoresIv}: it holds when the mode was not named. */
  readonly ignoresIvByDefault?: boolean;
  /** The mode that takes its place when a transformation names it. */
  readonly whenNamed?: ModeRow;
  /** Makes the cipher. `pad` applies the chosen padding to a mode. */
  create(
    engine: BlockCipher,
    pad: (mode: BlockCipher) => MessageCipher,
    segmentBits?: number,
  ): MessageCipher;
}

function hasName(row: ModeRow | PaddingRow, name: string): boolean {
  return row.names.some((own) => own.toUpperCase() === name.toUpperCase());
}

/** A block cipher in a mode, but for what depends on a padding. An authenticated mode needs no more. */
export function constructBare(
  row: Omit<BlockCipherRow, "createEngine">,
  mode: Pick<ModeRow, "names" | "grade" | "iv" | "aead">,
  create: Construction["create"],
): Construction {
  return {
    keying: row,
    blockSize: row.blockSize,
    mode: { name: mode.names[0], grade: mode.grade },
    iv: mode.iv?.(row.blockSize),
    aead: mode.aead,
    create,
  };
}

/** Puts a block cipher, a mode and a padding together. */
export function construct(
  row: BlockCipherRow,
  mode: ModeRow,
  padding: PaddingRow = mode.paddings[0],
  segmentBits?: number,
): Construction {
  const { blockSize } = row;
  const kind = padding.steals ? undefined : mode.pieces;
  const pad = (cipher: BlockCipher) => padding.wrap(cipher, blockSize);
  const bare = constructBare(row, mode, () => mode.create(row.createEngine(), pad, segmentBits));
  return Object.assign(bare, {
    padding: padding.names[0],
    randomised: padding.randomised,
    pieces: kind && piecesOf.bind(null, kind, blockSize),
    inlineIv: mode.names[0] === "CBC" ? inlineIvOf.bind(null, blockSize) : undefined,
  });
}

/** A cipher in one mode: with that mode's default padding, and with each padding by name. */
interface Choice {
  readonly plain: Construction;
  readonly padded: (name: string) => Construction;
}

function choiceOf(row: BlockCipherRow, mode: ModeRow, segmentBits?: number): Choice {
  const { paddings, names } = mode;
  return {
    plain: construct(row, mode, undefined, segmentBits),
    padded: byName((name) => {
      const padding = paddings.find((row) => hasName(row, name));
      if (padding) return construct(row, mode, padding, segmentBits);
      throw new NoSuchPaddingException(`${names[0]} takes ${listChoices(standardNames(paddings))}`);
    }),
  };
}

function namedChoice(row: BlockCipherRow, modes: readonly ModeRow[], name: string): Choice {
  const [, stem, digits] = /^(.*?)(\d*)$/s.exec(name)!;
  const maxBits = 8 * row.blockSize;
  const found = modes.find((mode) => hasName(mode, mode.segmented ? stem : name));
  const mode = found?.whenNamed ?? found;
  if (!mode) {
    throw new NoSuchAlgorithmException(
      `${row.name} takes the modes ${listChoices(standardNames(modes))}`,
    );
  }
  const bits = mode.segmented && digits ? Number(digits) : undefined;
  if (bits !== undefined && (bits === 0 || bits % 8 !== 0 || bits > maxBits)) {
    throw new NoSuchAlgorithmException(
      `${row.name} takes segments of 8 to ${maxBits} bits, in steps of 8`,
    );
  }
  return choiceOf(row, mode, bits);
}

/** What the bare name of a cipher means, and what each name of a mode does. */
interface Choices {
  readonly bare: Choice;
  readonly named: (mode: string) => Choice;
}

function choicesOf(row: BlockCipherRow, modes: readonly ModeRow[]): Choices {
  const { plain, padded } = choiceOf(row, modes[0]);
  return {
    bare: { plain: { ...plain, ignoresIv: modes[0].ignoresIvByDefault }, padded },
    named: byName((name) => namedChoice(row, modes, name)),
  };
}

class BlockCipherSpi extends SymmetricSpi {
  readonly #choices: Choices;
  #choice: Choice;

  constructor(choices: Choices) {
    super(choices.bare.plain);
    this.#choices = choices;
    this.#choice = choices.bare;
  }

  override engineSetMode(name: string): void {
    this.#choice = this.#choices.named(name);
    this.construction = this.#choice.plain;
  }

  override engineSetPadding(name: string): void {
    this.construction = this.#choice.padded(name);
  }
}

function standardNames(rows: readonly (ModeRow | PaddingRow)[]): string[] {
  return [...new Set(rows.map((row) => row.names[0]))];
}

/**
 * The service for a block cipher in any of `modes`. The first mode is what the bare name means.
 * `names` holds the standard name and its aliases; by default the row's name alone.
 */
export function blockCipher(
  row: BlockCipherRow,
  modes: readonly ModeRow[],
  names: readonly string[] = [row.name],
): ServiceOf<"Cipher"> {
  const usable = modes.filter((mode) => mode.blockSizes?.includes(row.blockSize) ?? true);
  const choices = lazy(() => choicesOf(row, usable));
  return {
    type: "Cipher",
    algorithm: names[0],
    aliases: names.slice(1),
    // With one mode, the bare name says all there is to grade.
    grade: usable.length === 1 ? lowerGrade(row.grade, usable[0].grade) : row.grade,
    keySizes: row.keySizes,
    modes: standardNames(usable),
    paddings: standardNames(usable.flatMap((mode) => mode.paddings)),
    create: () => new BlockCipherSpi(choices()),
  };
}

/** The service for one fixed construction, under a standard name and its aliases. */
export function fixedCipher(
  names: readonly string[],
  construction: Construction,
): ServiceOf<"Cipher"> {
  const { keying, mode } = construction;
  return {
    type: "Cipher",
    algorithm: names[0],
    aliases: names.slice(1),
    grade: lowerGrade(keying.grade, mode?.grade),
    keySizes: keying.keySizes,
    create: () => new SymmetricSpi(construction),
  };
}
