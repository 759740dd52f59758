import type { Principal, X500Principal } from "./x500_principal.ts";

/** What `getSubjectDN` and `getIssuerDN` give: a name as its provider prints it. */
export class PrintedName implements Principal {
  readonly #principal: X500Principal;
  readonly #text: string;

  constructor(principal: X500Principal, text: string) {
    this.#principal = principal;
    this.#text = text;
  }

  getName(): string {
    return this.#text;
  }

  equals(other: unknown): boolean {
    return other instanceof PrintedName && this.#principal.equals(other.#principal);
  }

  toString(): string {
    return this.#text;
  }
}
