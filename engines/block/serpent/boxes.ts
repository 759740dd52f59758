// Serpent's S-boxes as Boolean circuits, which substitute 32 nibbles at once: word i holds bit i of
// each. The circuits come from a random search for few gates, and the tests hold them to the tables.

/** Applies one of S₀ … S₇ in place. */
export function substitute(box: number, x: Int32Array): void {
  const a = x[0];
  const b = x[1];
  const c = x[2];
  const d = x[3];
  switch (box) {
    case 0: {
      const p = c ^ d;
      const q = p ^ ((d ^ a) & b);
      const r = (d | a) ^ b;
      const y3 = r ^ c;
      const s = p ^ a;
      const y0 = (q & ~y3) ^ ~s;
      const y1 = y0 ^ q;
      const y2 = (s & ~q) ^ r;
      x[0] = y0, x[1] = y1, x[2] = y2, x[3] = y3;
      break;
    }
    case 1: {
      const p = ~b;
      const q = (p | a) ^ c;
      const y2 = q ^ d;
      const r = p ^ a;
      const s = y2 ^ r;
      const t = (r | d) ^ b;
      const u = t ^ q;
      const y0 = (s & u) ^ q;
      const y3 = s ^ (q & t);
      const y1 = y3 ^ u;
      x[0] = y0, x[1] = y1, x[2] = y2, x[3] = y3;
      break;
    }
    case 2: {
      const p = (c & a) ^ d;
      const q = c ^ b;
      const y0 = p ^ q;
      const r = a ^ (p & b);
      const s = (p & ~r) ^ c;
      const t = r ^ q;
      const y1 = (s | t) ^ p;
      const y2 = y1 ^ s;
      const y3 = ~t;
      x[0] = y0, x[1] = y1, x[2] = y2, x[3] = y3;
      break;
    }
    case 3: {
      const p = (b & ~d) ^ c;
      const q = b ^ a;
      const r = ((a & p) | q) ^ d;
      const s = (r | q) ^ a;
      const y0 = (s & ~p) ^ q;
      const y2 = r ^ p;
      const t = y2 & y0;
      const y1 = t ^ s;
      const y3 = t ^ p;
      x[0] = y0, x[1] = y1, x[2] = y2, x[3] = y3;
      break;
    }
    case 4: {
      const p = d ^ a;
      const q = (d & a) ^ c;
      const r = (b & ~p) ^ q;
      const s = r ^ d;
      const y0 = ~s;
      const t = (s | q) ^ b;
      const y3 = (b | s) ^ p;
      const y1 = (t | y3) ^ r;
      const y2 = p ^ t;
      x[0] = y0, x[1] = y1, x[2] = y2, x[3] = y3;
      break;
    }
    case 5: {
      const p = b ^ a;
      const q = ~d;
      const r = (a | b) ^ c;
      const s = (p | q) ^ r;
      const y0 = s ^ a;
      const y1 = (y0 & q) ^ p;
      const t = (y0 & r) ^ q;
      const y2 = t ^ p;
      const y3 = (y1 & ~t) ^ s;
      x[0] = y0, x[1] = y1, x[2] = y2, x[3] = y3;
      break;
    }
    case 6: {
      const p = d ^ a;
      const q = ~b;
      const r = p ^ q;
      const s = (d & a) ^ c;
      const y1 = q ^ s;
      const t = (b ^ a) ^ (y1 & p);
      const y0 = r ^ (s & ~t);
      const y2 = y0 ^ t;
      const y3 = (t & ~r) ^ s;
      x[0] = y0, x[1] = y1, x[2] = y2, x[3] = y3;
      break;
    }
    default: {
      const p = (c & ~b) ^ d;
      const q = a & ~p;
      const r = c ^ b;
      const y3 = q ^ r;
      const s = r ^ a;
      const t = s & ~q;
      const u = t ^ (~p & ~b);
      const y0 = (y3 | u) ^ p;
      const y1 = (t ^ c) ^ p;
      const y2 = (y0 & ~u) ^ s;
      x[0] = y0, x[1] = y1, x[2] = y2, x[3] = y3;
      break;
    }
  }
}

/** The inverse of {@linkcode substitute}. */
export function unsubstitute(box: number, x: Int32Array): void {
  const a = x[0];
  const b = x[1];
  const c = x[2];
  const d = x[3];
  switch (box) {
    case 0: {
      const p = ~b;
      const q = b ^ a;
      const r = p ^ (d & ~q);
      const s = (p & ~q) ^ c;
      const t = r ^ s;
      const y2 = s ^ d;
      const u = y2 ^ q;
      const y3 = (t & r) ^ u;
      const y0 = y3 ^ t;
      const y1 = (u & ~t) ^ r;
      x[0] = y0, x[1] = y1, x[2] = y2, x[3] = y3;
      break;
    }
    case 1: {
      const p = ~b;
      const q = p ^ d;
      const r = q ^ c;
      const s = r ^ a;
      const y3 = s ^ (p | q);
      const t = (q & a) ^ b;
      const u = y3 | (r ^ t);
      const y0 = u ^ t;
      const y1 = u ^ r;
      const y2 = (c & ~t) ^ s;
      x[0] = y0, x[1] = y1, x[2] = y2, x[3] = y3;
      break;
    }
    case 2: {
      const p = c ^ b;
      const q = ~d;
      const r = (q | p) ^ b;
      const s = q ^ a;
      const y2 = p ^ (r & s);
      const t = y2 ^ a;
      const y0 = (t & r) ^ s;
      const y1 = t ^ r;
      const y3 = (y0 & y2) ^ r;
      x[0] = y0, x[1] = y1, x[2] = y2, x[3] = y3;
      break;
    }
    case 3: {
      const p = (b & ~c) ^ a;
      const q = p | d;
      const r = q ^ b;
      const y0 = r ^ c;
      const s = (q & ~y0) ^ d;
      const t = s ^ (p | b);
      const y1 = (y0 | t) ^ p;
      const y2 = (r ^ p) ^ s;
      const y3 = y1 ^ t;
      x[0] = y0, x[1] = y1, x[2] = y2, x[3] = y3;
      break;
    }
    case 4: {
      const p = ~a;
      const q = (p & ~b) ^ c;
      const r = q ^ d;
      const y1 = ((q | p) & ~r) ^ b;
      const s = (y1 & d) ^ p;
      const y0 = q ^ (y1 & ~s);
      const y3 = s ^ r;
      const y2 = (y3 & y0) ^ r;
      x[0] = y0, x[1] = y1, x[2] = y2, x[3] = y3;
      break;
    }
    case 5: {
      const p = (d & a) ^ c;
      const q = (p & b) ^ d;
      const y0 = q ^ a;
      const r = p ^ (b & ~(a & ~c));
      const y3 = ~r;
      const s = (a & ~y3) ^ b;
      const y1 = s ^ y0;
      const y2 = ((r ^ y0) & ~s) ^ q;
      x[0] = y0, x[1] = y1, x[2] = y2, x[3] = y3;
      break;
    }
    case 6: {
      const p = (c & ~a) ^ d;
      const q = c ^ a;
      const r = a ^ (p & q);
      const s = ~b;
      const y1 = s ^ p;
      const t = q ^ y1;
      const y3 = (r & s) ^ t;
      const u = r ^ b;
      const y0 = y3 ^ u;
      const y2 = (t & ~u) ^ p;
      x[0] = y0, x[1] = y1, x[2] = y2, x[3] = y3;
      break;
    }
    default: {
      const p = ~a ^ b;
      const q = p ^ c;
      const r = d ^ c;
      const s = r | b;
      const t = r & ~a;
      const u = s & (t | c);
      const v = q & ~u;
      const y0 = v | t;
      const w = s ^ q;
      const e = u ^ w;
      const y1 = e ^ d;
      const y2 = e ^ v;
      const y3 = (p & ~w) ^ r;
      x[0] = y0, x[1] = y1, x[2] = y2, x[3] = y3;
      break;
    }
  }
}
