import { readCertificate, withKeyFile } from "@merlon/asymmetric";
import { der, type DerValue, expectEnd, readDer, Tag, takeOptional } from "@merlon/encodings/der";
import { type ByteArray, type Bytes, IllegalArgumentException } from "@merlon/core";
import { checkBytes, constantTimeEqual, copyOf, describeType } from "@merlon/core/internal";
import { Certificate } from "@merlon/jce";
import { formatRange, parseAddress, parseRange, rangeContains } from "./addresses.ts";

/** The identifier of `iPAddress`, which is `[7]` among the choices of `GeneralName`. */
const IP_ADDRESS = 0x87;

/** A `GeneralSubtree`, and its range if it names IP addresses. */
interface Subtree {
  readonly encoded: Uint8Array;
  readonly range?: Uint8Array;
}

function isRange(bytes: Uint8Array): boolean {
  return bytes.length === 8 || bytes.length === 32;
}

function readSubtree(value: DerValue): Subtree {
  const [name] = value.sequence(1, 3);
  const encoded = copyOf(value.encoded);
  const isOtherName = name.tag >> 6 === 2 && (name.tag & 0x1f) !== 7 && (name.tag & 0x1f) <= 8;
  if (isOtherName) return { encoded };
  const range = name.octets(IP_ADDRESS);
  if (isRange(range)) return { encoded, range: copyOf(range) };
  throw value.refusal(`an address and its mask have ${range.length} bytes, not 8 or 32`);
}

/** Reads the list under a tag: an explicit one as caNl writes it, or an implicit one as in RFC 5280. */
function readSubtrees(tagged: DerValue | undefined): Subtree[] {
  const children = tagged?.children(tagged.tag) ?? [];
  const inner = children.length === 1 ? children[0].sequence() : undefined;
  return (inner?.every(({ tag }) => tag === Tag.SEQUENCE) ? inner : children).map(readSubtree);
}

function subtreeOf(text: string): Subtree {
  const range = parseRange(text);
  return { encoded: der.sequence(der.element(IP_ADDRESS, [range])), range };
}

function rangesOf(subtrees: readonly Subtree[]): Bytes[] {
  return subtrees.flatMap(({ range }) => range ? [copyOf(range)] : []);
}

/**
 * The addresses that a proxy certificate may be used from, or towards: a `NameConstraints` of IP
 * ranges. Names of other kinds are kept in the encoding and otherwise ignored.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { ProxyAddressRestrictionData } from "@merlon/proxy-restriction";
 *
 * const restriction = new ProxyAddressRestrictionData();
 * restriction.addPermittedIPAddressWithNetmask("192.0.2.0/24");
 * restriction.addExcludedIPAddressWithNetmask("192.0.2.128/25");
 * assertEquals(restriction.isAllowed("192.0.2.1"), true);
 * assertEquals(restriction.isAllowed("192.0.2.200"), false);
 * ```
 */
export class ProxyAddressRestrictionData {
  /** The extension that restricts where a proxy is used from. */
  static readonly SOURCE_RESTRICTION_OID = "1.2.840.113612.5.5.1.1.2.1";
  /** The extension that restricts what a proxy is used towards. */
  static readonly TARGET_RESTRICTION_OID = "1.2.840.113612.5.5.1.1.2.2";

  readonly #permitted: Subtree[] = [];
  readonly #excluded: Subtree[] = [];

  /**
   * Reads up to 1 MiB and 10,000 ranges of DER. Without it, makes a restriction that allows nothing.
   *
   * @throws {IOException} if the DER is malformed.
   */
  constructor(encoded?: ByteArray) {
    if (encoded === undefined) return;
    const limits = { maxBytes: 2 ** 20, maxNodes: 20_005 };
    const what = "the address restriction";
    const fields = readDer(checkBytes(encoded, what), what, limits).sequence(0, 2);
    this.#permitted = readSubtrees(takeOptional(fields, Tag.EXPLICIT));
    this.#excluded = readSubtrees(takeOptional(fields, Tag.EXPLICIT + 1));
    expectEnd(fields);
  }

  /**
   * The source or the target restriction of a certificate, also in DER or PEM; null if it has none.
   * Of a chain or a proxy file, it reads the first certificate. It does not verify the certificate.
   *
   * @throws {IOException} if the certificate or the extension is malformed.
   */
  static getInstance(
    certificate: Certificate | ByteArray | string,
    source: boolean,
  ): ProxyAddressRestrictionData | null {
    if (typeof source !== "boolean") {
      throw new IllegalArgumentException(
        `Cannot use ${
          describeType(source)
        } as the kind of restriction: pass true for the source or false for the target`,
      );
    }
    const { SOURCE_RESTRICTION_OID, TARGET_RESTRICTION_OID } = ProxyAddressRestrictionData;
    const oid = source ? SOURCE_RESTRICTION_OID : TARGET_RESTRICTION_OID;
    return withKeyFile(
      certificate instanceof Certificate ? certificate.getEncoded() : certificate,
      { what: "a certificate", kinds: ["certificate"] },
      ({ value }) => {
        const extension = readCertificate(value).extensions.get(oid);
        return extension ? new ProxyAddressRestrictionData(extension.value) : null;
      },
    );
  }

  /** Writes an address and its mask as text: "192.0.2.0/24", or "2001:db8::/32" as in RFC 5952. */
  static convert2sr(range: ByteArray): string {
    const bytes = checkBytes(range, "an address range");
    if (isRange(bytes)) return formatRange(bytes);
    throw new IllegalArgumentException(
      `Cannot use ${range.length} bytes as an address and its mask: pass 8 or 32`,
    );
  }

  /** {@linkcode convert2sr} for each of `ranges`. */
  static convert2strings(ranges: readonly ByteArray[]): string[] {
    return ranges.map((range) => ProxyAddressRestrictionData.convert2sr(range));
  }

  /** Permits a range, such as "192.0.2.0/24" or "2001:db8::/32". An address alone is a range of one. */
  addPermittedIPAddressWithNetmask(range: string): void {
    this.#permitted.push(subtreeOf(range));
  }

  /** Excludes a range, even where it is permitted too. */
  addExcludedIPAddressWithNetmask(range: string): void {
    this.#excluded.push(subtreeOf(range));
  }

  /** The permitted and the excluded ranges, each as an address followed by its mask. */
  getIPSpaces(): [permitted: Bytes[], excluded: Bytes[]] {
    return [rangesOf(this.#permitted), rangesOf(this.#excluded)];
  }

  /** The permitted ranges as text. */
  getPermittedAddresses(): string[] {
    return rangesOf(this.#permitted).map(formatRange);
  }

  /** The excluded ranges as text. */
  getExcludedAddresses(): string[] {
    return rangesOf(this.#excluded).map(formatRange);
  }

  /**
   * Whether `address`, as text or bytes, is in a permitted range and in no excluded one. An
   * IPv4-mapped address such as "::ffff:192.0.2.1" counts as its IPv4 address.
   */
  isAllowed(address: string | ByteArray): boolean {
    const bytes = parseAddress(address);
    const covers = ({ range }: Subtree) => range !== undefined && rangeContains(range, bytes);
    return this.#permitted.some(covers) && !this.#excluded.some(covers);
  }

  /** The restriction in DER, as the value of a certificate's extension. */
  getEncoded(): Bytes {
    return der.sequence(
      ...[this.#permitted, this.#excluded].map((subtrees, number) => {
        if (subtrees.length === 0) return undefined;
        return der.explicit(
          number,
          der.element(Tag.SEQUENCE, subtrees.map(({ encoded }) => encoded)),
        );
      }),
    );
  }

  /** Stands in for Java's ASN.1 object, of which programs only ever take the encoding. */
  toASN1Primitive(): { getEncoded(): Bytes } {
    const encoded = this.getEncoded();
    return { getEncoded: () => copyOf(encoded) };
  }

  /** Whether `other` has the same ranges in the same order. */
  equals(other: unknown): boolean {
    return other instanceof ProxyAddressRestrictionData &&
      constantTimeEqual(this.getEncoded(), other.getEncoded());
  }
}
