// asn1js makes an object for each arc of an identifier, which none of its limits count: a megabyte
// of arcs takes seconds. So the headers are looked over first, with the library's own readers.

import { BaseBlock } from "asn1js";

/** The bytes of all identifiers together. A certificate has a few hundred. */
const MAX_IDENTIFIER_BYTES = 2048;

const UNIVERSAL = 1, IDENTIFIERS = [6, 13], COLLECTIONS = [16, 17];

/** Why `bytes` must not go to the parser, if there is a reason. Other faults are left to the parser. */
export function screen(bytes: Uint8Array, maxNodes: number): string | undefined {
  if (bytes.length <= MAX_IDENTIFIER_BYTES) return undefined;
  for (let at = 0, nodes = 0, total = 0; at < bytes.length && nodes <= maxNodes; nodes++) {
    const { idBlock, lenBlock } = new BaseBlock();
    at = idBlock.fromBER(bytes, at, bytes.length - at);
    if (at >= 0) at = lenBlock.fromBER(bytes, at, bytes.length - at);
    if (at < 0) return undefined;
    if (idBlock.tagClass === UNIVERSAL) {
      // With any other form, the parser's next header could differ from ours.
      if (idBlock.isConstructed !== COLLECTIONS.includes(idBlock.tagNumber)) return "Invalid form";
      if (IDENTIFIERS.includes(idBlock.tagNumber)) total += lenBlock.length;
      if (total > MAX_IDENTIFIER_BYTES) return "Object identifiers too long";
    }
    if (!idBlock.isConstructed) at += lenBlock.length;
  }
}
