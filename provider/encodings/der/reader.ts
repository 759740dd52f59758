import { type Bytes, IOException } from "@merlon/core";
import { concat, type ExceptionClass } from "@merlon/core/internal";
import { type AsnType, type Constructed, fromBER, type ObjectIdentifier } from "asn1js";
import { toBigInt } from "./big_endian.ts";
import { type DerAllowance, screen } from "./screen.ts";
import { CONSTRUCTED, Tag, tagName } from "./tags.ts";

/** How much one call of {@linkcode readDer} takes. */
export interface DerOptions {
  /** The most bytes. The default is 64 KiB. */
  readonly maxBytes?: number;
  /** The deepest nesting. The default is 16. */
  readonly maxDepth?: number;
  /** The most elements at all depths together. The default is 1,000. */
  readonly maxNodes?: number;
  /** Whether to take the departures from DER that BER allows, as real certificates need. */
  readonly lenient?: boolean;
  /** What is left for all the structures of one file together. The call takes its share. */
  readonly allowance?: DerAllowance;
}

/** Longer numbers and identifiers have no use here, and take more than linear time to convert. */
const MAX_INTEGER_BYTES = 4096;
const MAX_OID_BYTES = 64;

/** The error for a structure that cannot be read. `what` names it: "the RSA public key". */
export function malformed(what: string, reason: string): IOException {
  return new IOException(`Cannot read ${what}: ${reason}`);
}

/** Runs a decoder, and turns its `IOException` into the class that the caller's API throws. */
export function refusingWith<T>(Refusal: ExceptionClass, decode: () => T): T {
  try {
    return decode();
  } catch (error) {
    throw error instanceof IOException ? new Refusal(error.message) : error;
  }
}

function checkLeft(allowance: DerAllowance | undefined, what: string): void {
  if (!allowance || allowance.left >= 0) return;
  throw malformed(what, "the file has more ASN.1 elements than the limit allows. Split it");
}

/** Refuses structures that together pass an allowance, at a small part of the cost of parsing them. */
export function checkAllowance(
  all: readonly Uint8Array[],
  what: string,
  { left }: DerAllowance,
): void {
  const trial = { left };
  for (const bytes of all) {
    screen(bytes, Infinity, trial);
    checkLeft(trial, what);
  }
}

/**
 * Parses exactly one element. The result holds views of `bytes`, not copies. Every failure, here or
 * in a method of the result, is an `IOException` that names `what` and quotes none of the contents.
 */
export function readDer(bytes: Uint8Array, what: string, options: DerOptions = {}): DerValue {
  const { maxBytes = 2 ** 16, maxDepth = 16, maxNodes = 1000, lenient = false } = options;
  if (bytes.length === 0) throw malformed(what, "it is empty");
  if (bytes.length > maxBytes) {
    throw malformed(what, `it has ${bytes.length} bytes, and the limit is ${maxBytes}`);
  }
  const notDer = (problem: string) =>
    malformed(what, `its ${bytes.length} bytes are cut short, damaged or not DER (${problem})`);
  let problem = screen(bytes, maxNodes, options.allowance);
  if (problem) throw notDer(problem);
  checkLeft(options.allowance, what);
  try {
    const { offset, result } = fromBER(bytes, {
      encodingRules: lenient ? "BER" : "DER",
      requireFullInput: true,
      parseEmbedded: false,
      copyInput: false,
      maxContentLength: maxBytes,
      maxDepth,
      maxNodes,
    });
    if (offset !== -1) return new DerValue(result, what);
    problem = result.error;
  } catch {
    problem = "Invalid contents"; // The parser throws for some malformed times and strings.
  }
  throw notDer(problem);
}

/** One parsed element. Each accessor checks the element's type. */
export class DerValue {
  readonly #node: AsnType;
  readonly #what: string;

  /** Use {@linkcode readDer}. */
  constructor(node: unknown, what: string) {
    this.#node = node as AsnType;
    this.#what = what;
  }

  /** The first identifier octet, to compare with {@linkcode Tag}. */
  get tag(): number {
    return this.encoded[0];
  }

  /** A view of the whole element, with its header. */
  get encoded(): Uint8Array {
    return this.#node.valueBeforeDecodeView;
  }

  /** The error for a value that is well formed but wrong. */
  refusal(reason: string): IOException {
    return malformed(this.#what, reason);
  }

  /** The elements of a SEQUENCE, of which there are `min` to `max`; by default any number. */
  sequence(min?: number, max: number = min ?? Infinity): DerValue[] {
    return this.children(Tag.SEQUENCE, min ?? 0, max);
  }

  /** The element inside the explicit tag `[number]`. */
  explicit(number: number): DerValue {
    return this.children(Tag.EXPLICIT + number, 1, 1)[0];
  }

  /** The `min` to `max` elements inside a constructed value with the identifier `tag`. */
  children(tag: number, min = 0, max: number = Infinity): DerValue[] {
    this.#expect(tag);
    const nodes = (this.#node as Constructed).valueBlock.value;
    if (nodes.length < min || nodes.length > max) {
      const wanted = min === max ? min : max === Infinity ? `${min} or more` : `${min} to ${max}`;
      throw this.refusal(`found a ${tagName(tag)} of ${nodes.length} elements, not ${wanted}`);
    }
    return nodes.map((node) => new DerValue(node, this.#what));
  }

  /** A view of the contents of an OCTET STRING, or of another primitive with the identifier `tag`. */
  octets(tag: number = Tag.OCTET_STRING): Uint8Array {
    this.#expect(tag);
    return this.encoded.subarray(this.#node.idBlock.blockLength + this.#node.lenBlock.blockLength);
  }

  /** A copy of the contents of an OCTET STRING, which BER may have cut into pieces. */
  joinedOctets(tag: number = Tag.OCTET_STRING): Bytes {
    if (this.tag !== (tag | CONSTRUCTED)) return concat([this.octets(tag)]);
    return concat(this.children(this.tag).map((piece) => piece.joinedOctets()));
  }

  /** A view of the contents of a BIT STRING of whole bytes. */
  bits(): Uint8Array {
    const contents = this.octets(Tag.BIT_STRING);
    if (contents[0] !== 0) throw this.refusal("found a BIT STRING that is not whole bytes");
    return contents.subarray(1);
  }

  /** An INTEGER. Like Java's key readers, it takes one that lacks its leading zero as positive. */
  unsigned(): bigint {
    const contents = this.octets(Tag.INTEGER);
    if (contents.length <= MAX_INTEGER_BYTES) return toBigInt(contents);
    throw this.refusal(
      `found an INTEGER of ${contents.length} bytes, and the limit is ${MAX_INTEGER_BYTES}`,
    );
  }

  /** An INTEGER that may be negative. */
  signed(): bigint {
    return BigInt.asIntN(8 * this.octets(Tag.INTEGER).length, this.unsigned());
  }

  /** A BOOLEAN. */
  boolean(): boolean {
    return this.octets(Tag.BOOLEAN).some((byte) => byte !== 0);
  }

  /** An INTEGER from `min` to `max`, neither negative. `name` says what it is: "the version". */
  number(name: string, min = 0, max: number = 2 ** 31 - 1): number {
    const value = this.unsigned();
    if (this.octets(Tag.INTEGER)[0] < 0x80 && value >= min && value <= max) return Number(value);
    throw this.refusal(`${name} must be ${min === max ? min : `from ${min} to ${max}`}`);
  }

  /** An OBJECT IDENTIFIER, with dots. */
  oid(): string {
    if (this.octets(Tag.OID).length > MAX_OID_BYTES) {
      throw this.refusal(`found an OID of more than ${MAX_OID_BYTES} bytes`);
    }
    return (this.#node as ObjectIdentifier).getValue();
  }

  /** An `AlgorithmIdentifier` (RFC 5280, 4.1.1.2). */
  algorithm(): AlgorithmIdentifier {
    const [oid, parameters] = this.sequence(1, 2);
    return { oid: oid.oid(), parameters };
  }

  /** The contents of an `AlgorithmIdentifier` whose parameters cannot be left out. */
  algorithmWithParameters(): Required<AlgorithmIdentifier> {
    const [oid, parameters] = this.sequence(2);
    return { oid: oid.oid(), parameters };
  }

  #expect(tag: number): void {
    if (this.tag !== tag) {
      throw this.refusal(`expected ${tagName(tag)}, found ${tagName(this.tag)}`);
    }
  }
}

/** An algorithm and its parameters. */
export interface AlgorithmIdentifier {
  /** The object identifier, with dots. */
  readonly oid: string;
  /** The parameters, if there are any. They may be a NULL. */
  readonly parameters?: DerValue;
}

/** Removes and returns the first of `fields` if it has the identifier `tag`: an OPTIONAL field. */
export function takeOptional(fields: DerValue[], tag: number): DerValue | undefined {
  return fields[0]?.tag === tag ? fields.shift() : undefined;
}

/** Refuses whatever is left of `fields` after the last {@linkcode takeOptional}. */
export function expectEnd(fields: readonly DerValue[]): void {
  if (fields.length > 0) throw fields[0].refusal(`found an unexpected ${tagName(fields[0].tag)}`);
}
