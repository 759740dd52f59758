// IP addresses and ranges as text and as bytes. A range is an address followed by its mask.

import { toBigInt, toBytes } from "@merlon/encodings/der";
import { type ByteArray, type Bytes, IllegalArgumentException } from "@merlon/core";
import { checkBytes, checkString, concat, dataView, isByteArray } from "@merlon/core/internal";

/** A leading zero is refused, because some programs read such a number as octal. */
const DECIMAL = /^(0|[1-9]\d{0,2})$/;

function parseIpv4(text: string): Bytes | undefined {
  const parts = text.split(".");
  const valid = parts.length === 4 && parts.every((part) => DECIMAL.test(part) && +part < 256);
  return valid ? Uint8Array.from(parts, Number) : undefined;
}

/** The bytes of groups of hex digits between colons. The last may be an IPv4 address if `isEnd`. */
function parseGroups(text: string, isEnd: boolean): Bytes | undefined {
  const groups = text === "" ? [] : text.split(":");
  const parts = groups.map((group, i) => {
    if (/^[0-9a-f]{1,4}$/i.test(group)) return toBytes(BigInt(`0x${group}`), 2);
    return isEnd && i === groups.length - 1 ? parseIpv4(group) : undefined;
  });
  return parts.every((part) => part !== undefined) ? concat(parts) : undefined;
}

/** RFC 4291, 2.2. */
function parseIpv6(text: string): Bytes | undefined {
  const halves = text.split("::");
  const [head, tail] = halves.map((half, i) => parseGroups(half, i === halves.length - 1));
  if (halves.length === 1) return head?.length === 16 ? head : undefined;
  if (halves.length > 2 || !head || !tail || head.length + tail.length > 14) return undefined;
  return concat([head, new Uint8Array(16 - head.length - tail.length), tail]);
}

function parseIp(text: string): Bytes | undefined {
  if (text.length > 64) return undefined;
  return text.includes(":") ? parseIpv6(text.replace(/^\[(.*)\]$/, "$1")) : parseIpv4(text);
}

/** The mask that a prefix length or a written-out mask stands for. */
function parseMask(text: string, size: number): Bytes | undefined {
  if (!DECIMAL.test(text)) return parseIp(text);
  const spare = 8 * size - Number(text);
  return spare < 0 ? undefined : toBytes((1n << BigInt(8 * size)) - (1n << BigInt(spare)), size);
}

function quote(text: string): string {
  return JSON.stringify(text.length > 100 ? `${text.slice(0, 100)}…` : text);
}

/** Reads "192.0.2.0/24", "192.0.2.0/255.255.255.0", "2001:db8::/32" or a single address. */
export function parseRange(range: string): Bytes {
  const [first, second, extra] = checkString(range, "an address range").split("/", 3);
  const address = parseIp(first.trim());
  const size = address?.length ?? 0;
  const mask = parseMask(second?.trim() ?? String(8 * size), size);
  if (address && mask?.length === size && extra === undefined) return concat([address, mask]);
  throw new IllegalArgumentException(
    `Cannot use ${
      quote(range)
    } as an address range: pass one such as "192.0.2.0/24" or "2001:db8::/32"`,
  );
}

/** Reads an address, as text or as 4 or 16 bytes. A zone, as in "fe80::1%eth0", is dropped. */
export function parseAddress(address: string | ByteArray): Uint8Array {
  const text = isByteArray(address) ? "" : checkString(address, "an IP address");
  const bytes = isByteArray(address)
    ? checkBytes(address, "an IP address")
    : parseIp(text.trim().replace(/%[\w.-]{1,32}(?=\]?$)/, ""));
  if (bytes?.length === 4 || bytes?.length === 16) return bytes;
  throw new IllegalArgumentException(
    `Cannot use ${
      bytes ? `${bytes.length} bytes` : quote(text)
    } as an IP address: pass 4 or 16 bytes, or text such as "192.0.2.1" or "2001:db8::1"`,
  );
}

/** RFC 5952: lower case, and "::" for the first longest run of two or more zero groups. */
function formatIp(bytes: Uint8Array): string {
  if (bytes.length === 4) return bytes.join(".");
  const groups = Array.from({ length: 8 }, (_, i) => dataView(bytes).getUint16(2 * i).toString(16));
  const text = `:${groups.join(":")}:`;
  const [run] = (text.match(/:(0:){2,}/g) ?? []).sort((a, b) => b.length - a.length);
  return (run ? text.replace(run, "::") : text).replace(/^:(?!:)|(?<!:):$/g, "");
}

/** Writes a range with its prefix length or, if its mask is no prefix, with the mask. */
export function formatRange(range: Uint8Array): string {
  const size = range.length / 2;
  const mask = range.subarray(size);
  const bits = toBigInt(mask).toString(2).padStart(8 * size, "0");
  const suffix = bits.includes("01") ? formatIp(mask) : bits.lastIndexOf("1") + 1;
  return `${formatIp(range.subarray(0, size))}/${suffix}`;
}

/** Whether these 16 bytes are an IPv4 address in IPv6 form, as a dual-stack socket reports one. */
function isMapped(address: Uint8Array): boolean {
  return address.length === 16 && toBigInt(address.subarray(0, 12)) === 0xffffn;
}

/** Whether `address` lies in `range`. As in Java, an IPv4-mapped address is its IPv4 address. */
export function rangeContains(range: Uint8Array, address: Uint8Array): boolean {
  const size = range.length / 2;
  const plain = isMapped(address) ? address.subarray(12) : address;
  const base = range.subarray(0, size);
  const mask = range.subarray(size);
  const skip = isMapped(base) && mask.subarray(0, 12).every((byte) => byte === 0xff) ? 12 : 0;
  return plain.length === size - skip &&
    plain.every((byte, i) => ((byte ^ base[skip + i]) & mask[skip + i]) === 0);
}
