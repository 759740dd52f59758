// Serpent's S-boxes as Boolean circuits, which substitute 32 nibbles at once: word i holds bit i of
// each. The circuits come from a random search for few gates, and the tests hold them to the tables.

/** Applies one of S₀ … S₇ in place. */
export function substitute(box: number, x: Int32Array): void {
  const a = x[0], b = x[1], c = x[2], d = x[3];
  switch (box) {
    case 0: {
      const p = c ^ d, q = p ^ ((d ^ a) & b), r = (d | a) ^ b, y3 = r ^ c, s = p ^ a;
      const y0 = (q & ~y3) ^ ~s, y1 = y0 ^ q, y2 = (s & ~q) ^ r;
      x[0] = y0, x[1] = y1, x[2] = y2, x[3] = y3;
      break;
    }
    case 1: {
      const p = ~b, q = (p | a) ^ c, y2 = q ^ d, r = p ^ a, s = y2 ^ r, t = (r | d) ^ b, u = t ^ q;
      const y0 = (s & u) ^ q, y3 = s ^ (q & t), y1 = y3 ^ u;
      x[0] = y0, x[1] = y1, x[2] = y2, x[3] = y3;
      break;
    }
    case 2: {
      const p = (c & a) ^ d, q = c ^ b, y0 = p ^ q, r = a ^ (p & b), s = (p & ~r) ^ c, t = r ^ q;
      const y1 = (s | t) ^ p, y2 = y1 ^ s, y3 = ~t;
      x[0] = y0, x[1] = y1, x[2] = y2, x[3] = y3;
      break;
    }
    case 3: {
      const p = (b & ~d) ^ c, q = b ^ a, r = ((a & p) | q) ^ d, s = (r | q) ^ a, y0 = (s & ~p) ^ q;
      const y2 = r ^ p, t = y2 & y0, y1 = t ^ s, y3 = t ^ p;
      x[0] = y0, x[1] = y1, x[2] = y2, x[3] = y3;
      break;
    }
    case 4: {
      const p = d ^ a, q = (d & a) ^ c, r = (b & ~p) ^ q, s = r ^ d, y0 = ~s, t = (s | q) ^ b;
      const y3 = (b | s) ^ p, y1 = (t | y3) ^ r, y2 = p ^ t;
      x[0] = y0, x[1] = y1, x[2] = y2, x[3] = y3;
      break;
    }
    case 5: {
      const p = b ^ a, q = ~d, r = (a | b) ^ c, s = (p | q) ^ r, y0 = s ^ a, y1 = (y0 & q) ^ p;
      const t = (y0 & r) ^ q, y2 = t ^ p, y3 = (y1 & ~t) ^ s;
      x[0] = y0, x[1] = y1, x[2] = y2, x[3] = y3;
      break;
    }
    case 6: {
      const p = d ^ a, q = ~b, r = p ^ q, s = (d & a) ^ c, y1 = q ^ s, t = (b ^ a) ^ (y1 & p);
      const y0 = r ^ (s & ~t), y2 = y0 ^ t, y3 = (t & ~r) ^ s;
      x[0] = y0, x[1] = y1, x[2] = y2, x[3] = y3;
      break;
    }
    default: {
      const p = (c & ~b) ^ d, q = a & ~p, r = c ^ b, y3 = q ^ r, s = r ^ a, t = s & ~q;
      const u = t ^ (~p & ~b), y0 = (y3 | u) ^ p, y1 = (t ^ c) ^ p, y2 = (y0 & ~u) ^ s;
      x[0] = y0, x[1] = y1, x[2] = y2, x[3] = y3;
      break;
    }
  }
}

/** The inverse of {@linkcode substitute}. */
export function unsubstitute(box: number, x: Int32Array): void {
  const a = x[0], b = x[1], c = x[2], d = x[3];
  switch (box) {
    case 0: {
      const p = ~b, q = b ^ a, r = p ^ (d & ~q), s = (p & ~q) ^ c, t = r ^ s, y2 = s ^ d;
      const u = y2 ^ q, y3 = (t & r) ^ u, y0 = y3 ^ t, y1 = (u & ~t) ^ r;
      x[0] = y0, x[1] = y1, x[2] = y2, x[3] = y3;
      break;
    }
    case 1: {
      const p = ~b, q = p ^ d, r = q ^ c, s = r ^ a, y3 = s ^ (p | q), t = (q & a) ^ b;
      const u = y3 | (r ^ t), y0 = u ^ t, y1 = u ^ r, y2 = (c & ~t) ^ s;
      x[0] = y0, x[1] = y1, x[2] = y2, x[3] = y3;
      break;
    }
    case 2: {
      const p = c ^ b, q = ~d, r = (q | p) ^ b, s = q ^ a, y2 = p ^ (r & s), t = y2 ^ a;
      const y0 = (t & r) ^ s, y1 = t ^ r, y3 = (y0 & y2) ^ r;
      x[0] = y0, x[1] = y1, x[2] = y2, x[3] = y3;
      break;
    }
    case 3: {
      const p = (b & ~c) ^ a, q = p | d, r = q ^ b, y0 = r ^ c, s = (q & ~y0) ^ d, t = s ^ (p | b);
      const y1 = (y0 | t) ^ p, y2 = (r ^ p) ^ s, y3 = y1 ^ t;
      x[0] = y0, x[1] = y1, x[2] = y2, x[3] = y3;
      break;
    }
    case 4: {
      const p = ~a, q = (p & ~b) ^ c, r = q ^ d, y1 = ((q | p) & ~r) ^ b, s = (y1 & d) ^ p;
      const y0 = q ^ (y1 & ~s), y3 = s ^ r, y2 = (y3 & y0) ^ r;
      x[0] = y0, x[1] = y1, x[2] = y2, x[3] = y3;
      break;
    }
    case 5: {
      const p = (d & a) ^ c, q = (p & b) ^ d, y0 = q ^ a, r = p ^ (b & ~(a & ~c)), y3 = ~r;
      const s = (a & ~y3) ^ b, y1 = s ^ y0, y2 = ((r ^ y0) & ~s) ^ q;
      x[0] = y0, x[1] = y1, x[2] = y2, x[3] = y3;
      break;
    }
    case 6: {
      const p = (c & ~a) ^ d, q = c ^ a, r = a ^ (p & q), s = ~b, y1 = s ^ p, t = q ^ y1;
      const y3 = (r & s) ^ t, u = r ^ b, y0 = y3 ^ u, y2 = (t & ~u) ^ p;
      x[0] = y0, x[1] = y1, x[2] = y2, x[3] = y3;
      break;
    }
    default: {
      const p = ~a ^ b, q = p ^ c, r = d ^ c, s = r | b, t = r & ~a, u = s & (t | c), v = q & ~u;
      const y0 = v | t, w = s ^ q, e = u ^ w, y1 = e ^ d, y2 = e ^ v, y3 = (p & ~w) ^ r;
      x[0] = y0, x[1] = y1, x[2] = y2, x[3] = y3;
      break;
    }
  }
}
