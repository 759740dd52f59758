/** A way to write names as text. "JDK" is that of `toString`, and "BC" that of BC's principals. */
export type Notation = "RFC1779" | "RFC2253" | "JDK" | "BC";

/** The type of an e-mail address. */
export const EMAIL_OID = "1.2.840.113549.1.9.1";
/** The type of a part of a domain name. */
export const DC_OID = "0.9.2342.19200300.100.1.25";

const ALL: readonly Notation[] = ["RFC1779", "RFC2253", "JDK", "BC"];

/** Each keyword and who knows it. Where a notation has two for one type, it writes the first. */
const KEYWORDS: readonly (readonly [keyword: string, oid: string, readonly Notation[]])[] = [
  ["CN", "2.5.4.3", ALL],
  ["C", "2.5.4.6", ALL],
  ["L", "2.5.4.7", ALL],
  ["ST", "2.5.4.8", ALL],
  ["STREET", "2.5.4.9", ALL],
  ["O", "2.5.4.10", ALL],
  ["OU", "2.5.4.11", ALL],
  ["DC", DC_OID, ["RFC2253", "JDK", "BC"]],
  ["UID", "0.9.2342.19200300.100.1.1", ["RFC2253", "JDK", "BC"]],
  ["SURNAME", "2.5.4.4", ["JDK", "BC"]],
  ["SERIALNUMBER", "2.5.4.5", ["JDK", "BC"]],
  ["T", "2.5.4.12", ["JDK", "BC"]],
  ["GIVENNAME", "2.5.4.42", ["JDK", "BC"]],
  ["INITIALS", "2.5.4.43", ["JDK", "BC"]],
  ["GENERATION", "2.5.4.44", ["JDK", "BC"]],
  ["S", "2.5.4.8", ["JDK"]],
  ["DNQ", "2.5.4.46", ["JDK"]],
  ["DNQUALIFIER", "2.5.4.46", ["JDK"]],
  ["EMAILADDRESS", EMAIL_OID, ["JDK"]],
  ["EMAIL", EMAIL_OID, ["JDK"]],
  ["IP", "1.3.6.1.4.1.42.2.11.2.1", ["JDK"]],
  ["E", EMAIL_OID, ["BC"]],
  ["BusinessCategory", "2.5.4.15", ["BC"]],
  ["PostalAddress", "2.5.4.16", ["BC"]],
  ["PostalCode", "2.5.4.17", ["BC"]],
  ["TelephoneNumber", "2.5.4.20", ["BC"]],
  ["Name", "2.5.4.41", ["BC"]],
  ["UniqueIdentifier", "2.5.4.45", ["BC"]],
  ["DN", "2.5.4.46", ["BC"]],
  ["Pseudonym", "2.5.4.65", ["BC"]],
  ["unstructuredName", "1.2.840.113549.1.9.2", ["BC"]],
  ["unstructuredAddress", "1.2.840.113549.1.9.8", ["BC"]],
];

/** The keyword that a notation writes for a type, if it has one. */
export function keywordOf(oid: string, notation: Notation): string | undefined {
  return KEYWORDS.find((row) => row[1] === oid && row[2].includes(notation))?.[0];
}

/** The type that the JDK reads an upper-case keyword as, if it knows it. */
export function oidOfKeyword(keyword: string): string | undefined {
  return KEYWORDS.find((row) => row[0] === keyword && row[2].includes("JDK"))?.[1];
}
