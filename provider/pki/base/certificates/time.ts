import { type DerValue, Tag } from "@merlon/encodings/der";

/** RFC 5280 asks for seconds and a Z. Old certificates lack the one, or have an offset for the other. */
const TIME = /^(\d{4})(\d\d)(\d\d)(\d\d)(\d\d)(?:(\d\d)(?:[.,](\d+))?)?(Z|[+-]\d{4})$/;

/** A `Time` (RFC 5280, 4.1.2.5), in milliseconds since 1970. */
export function readTime(value: DerValue): number {
  const isShort = value.tag === Tag.UTC_TIME;
  const text = new TextDecoder().decode(value.octets(isShort ? value.tag : Tag.GENERALIZED_TIME));
  const century = !isShort ? "" : text < "50" ? "20" : "19";
  const [, year, month, day, hour, minute, second = "00", fraction = "", zone = ""] =
    TIME.exec(century + text) ?? [];
  const clock = `${hour}:${minute}:${second}.${fraction.padEnd(3, "0").slice(0, 3)}`;
  const time = Date.parse(`${year}-${month}-${day}T${clock}${zone.replace(/\d\d$/, ":$&")}`);
  if (year && !Number.isNaN(time)) return time;
  throw value.refusal("one of its dates is malformed");
}
