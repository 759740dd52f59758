// asn1js makes an object for each arc of an identifier, which none of its limits count: a megabyte
// of arcs takes seconds. So the headers are looked over first, with the library's own readers.

import { BaseBlock } from "asn1js";

/** The bytes of all identifiers together, or of one under an allowance. A certificate has a few hundred. */
const MAX_IDENTIFIER_BYTES = 2048;

const UNIVERSAL = 1;
const OCTET_STRING = 4;
const IDENTIFIERS = [6, 13];
const COLLECTIONS = [16, 17];

/** Bounds the parsing of a file that holds many structures. */
export interface DerAllowance {
  /** How many more elements and bytes of identifiers, together, may be read. */
  left: number;
}

/** Reads the header at `offset` into a block, and tells where its contents start, unless it is malformed. */
function headerAt(bytes: Uint8Array, offset: number, { idBlock, lenBlock } = new BaseBlock()) {
  const afterId = idBlock.fromBER(bytes, offset, bytes.length - offset);
  const start = afterId < 0 ? -1 : lenBlock.fromBER(bytes, afterId, bytes.length - afterId);
  return start < 0 ? undefined : { idBlock, lenBlock, start };
}

/** The size of the first header in `bytes` and, if it states one, of its whole element. */
export function headerOf(bytes: Uint8Array): { size: number; total?: number } | undefined {
  const header = headerAt(bytes, 0);
  if (!header) return undefined;
  const { start: size, lenBlock } = header;
  return { size, total: lenBlock.isIndefiniteForm ? undefined : size + lenBlock.length };
}

/** Why `bytes` must not go to the parser, if there is a reason. Other faults are left to the parser. */
export function screen(
  bytes: Uint8Array,
  maxNodes: number,
  allowance?: DerAllowance,
): string | undefined {
  if (!allowance && bytes.length <= MAX_IDENTIFIER_BYTES) return undefined;
  const block = new BaseBlock();
  for (let at = 0, nodes = 0, total = 0; at < bytes.length && nodes <= maxNodes; nodes++) {
    const header = headerAt(bytes, at, block);
    if (!header) return undefined;
    const { idBlock: { tagClass, tagNumber, isConstructed }, lenBlock: { length } } = header;
    const isUniversal = tagClass === UNIVERSAL;
    // With any other form, the parser's next header could differ from ours.
    const hasUsualForm = isConstructed === COLLECTIONS.includes(tagNumber);
    if (isUniversal && !hasUsualForm && tagNumber !== OCTET_STRING) return "Invalid form";
    const arcs = isUniversal && IDENTIFIERS.includes(tagNumber) ? length : 0;
    total = allowance ? arcs : total + arcs;
    if (total > MAX_IDENTIFIER_BYTES) return "Object identifiers too long";
    if (allowance && (allowance.left -= 1 + arcs) < 0) return undefined;
    at = header.start + (isConstructed ? 0 : length);
  }
}
