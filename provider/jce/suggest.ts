// One letter or digit often parts two algorithms (OCB and OFB, SM2 and SM4), so a near name is no
// safe suggestion. These rules accept only slips that leave every abbreviation its own characters.

const withoutPunctuation = (name: string) => name.replace(/[-_ #]/g, "");

/** 0 if only case and punctuation differ, 1 for one slip, and otherwise undefined. */
function slips(typed: string, name: string): number | undefined {
  const spelling = withoutPunctuation(name).replace(/^./, (initial) => initial.toLowerCase());
  const a = withoutPunctuation(typed).toUpperCase();
  const b = spelling.toUpperCase();
  if (a === b) return 0;
  let at = 0;
  while (a[at] === b[at]) at++;
  // Two neighbours changed places. In an object identifier, that makes another one.
  const swapped = a[at + 1] + a[at] + a.slice(at + 2) === b.slice(at) && !/\.\d/.test(b);
  // A letter is wrong, missing or extra inside a spelt-out word, such as "Padding" or "Blowfish".
  const misspelt = at > 0 && /[a-z]{5}/.test(spelling.slice(Math.max(0, at - 4), at + 5)) &&
    !/\d/.test(a[at]) &&
    [[1, 1], [0, 1], [1, 0]].some(([i, j]) => a.slice(at + i) === b.slice(at + j));
  return swapped || misspelt ? 1 : undefined;
}

/** The name that `typed` is a clear slip for, if any. It is never another algorithm, mode or size. */
export function closest(typed: string, names: readonly string[]): string | undefined {
  return names.find((name) => slips(typed, name) === 0) ?? names.find((name) => slips(typed, name));
}
