// Tells text that a person made up from the base64 of random bytes, which it may also be.

/** What a character is, with the first capital of a run apart from the others. */
type Kind = "lower" | "capital" | "capitals" | "digit" | "other";

/** In made-up text, the chance of a lower-case letter, a capital, a digit or a sign after each kind. */
const NEXT: Record<Kind, readonly [number, number, number, number]> = {
  lower: [0.75, 0.15, 0.08, 0.02],
  capital: [0.7, 0.22, 0.06, 0.02],
  capitals: [0.2, 0.7, 0.08, 0.02],
  digit: [0.15, 0.1, 0.73, 0.02],
  other: [0.45, 0.3, 0.2, 0.05],
};
const COMMON_LETTERS = "acehilnoprst";
const COMMON_SHARE = 0.75;
/** Random base64 reaches these odds at most once in so many times, by Markov's inequality. */
const ODDS = 50_000;

function step(previous: Kind, character: string): [kind: Kind, chance: number] {
  const [lower, capital, digit, other] = NEXT[previous];
  const letter = COMMON_LETTERS.includes(character.toLowerCase())
    ? COMMON_SHARE / COMMON_LETTERS.length
    : (1 - COMMON_SHARE) / (26 - COMMON_LETTERS.length);
  if (/[a-z]/.test(character)) return ["lower", lower * letter];
  if (/\d/.test(character)) return ["digit", digit / 10];
  if (!/[A-Z]/.test(character)) return ["other", other / 2];
  return [previous.startsWith("capital") ? "capitals" : "capital", capital * letter];
}

/** Whether `text` is far likelier as words and numbers than as the digits of a random key. */
export function looksMadeUp(text: string): boolean {
  let kind: Kind = "other";
  let odds = 1;
  for (const character of text) {
    const [next, chance] = step(kind, character);
    kind = next;
    odds *= 64 * chance;
    if (odds >= ODDS) return true;
  }
  return false;
}
