import type { BufferedBlockCipher } from "@merlon/buffered";
import { type MessageCipher, type MultiBlockCipher, ParametersWithIV } from "@merlon/core";
import type { Pieces } from "@merlon/jce";
import { processingError } from "./exceptions.ts";

/** What a piece of a message depends on: nothing, the ciphertext before it, or its offset. */
export type PieceKind = "independent" | "chained" | "counted";

/** The way to process one message of an initialised cipher out of order, if its mode has one. */
export function piecesOf(
  pieces: PieceKind,
  blockSize: number,
  given: MessageCipher,
  forEncryption: boolean,
  iv: Uint8Array | null,
): Pieces | undefined {
  if (pieces === "chained" && forEncryption) return undefined;
  const cipher = given as BufferedBlockCipher;
  const mode = cipher.getUnderlyingCipher() as MultiBlockCipher & {
    seekTo(position: number): number;
  };
  const segment = mode.getBlockSize();
  return {
    unit: blockSize % segment === 0 ? blockSize : blockSize * segment,
    lookBehind: pieces === "chained" ? blockSize : 0,
    process({ offset, previous, last }, input, output) {
      try {
        if (pieces === "counted") {
          // Seeking to the end refuses too long a message by its length, as `doFinal` would.
          if (last) mode.seekTo(cipher.getUpdateOutputSize(offset + input.length));
          mode.seekTo(offset);
        }
        if (pieces === "chained") {
          mode.init(false, new ParametersWithIV(null, offset > 0 ? previous! : iv!));
        }
        return last
          ? cipher.processPacket(input, 0, input.length, output)
          : mode.processBlocks(input, 0, input.length / segment, output, 0);
      } catch (error) {
        throw processingError(error);
      }
    },
  };
}
