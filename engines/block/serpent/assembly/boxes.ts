// The circuits of `../boxes.ts`, for words or for vectors of them.

import { and, andNot, not, or, put, xor } from "./words.ts";

/** Stores S-box `box` of four words at `at`. */
export function substitute<T>(box: i32, at: i32, a: T, b: T, c: T, d: T): void {
  switch (box) {
    case 0: {
      const p = xor(c, d), q = xor(p, and(xor(d, a), b)), r = xor(or(d, a), b), y3 = xor(r, c);
      const s = xor(p, a), y0 = xor(andNot(q, y3), not(s)), y1 = xor(y0, q);
      const y2 = xor(andNot(s, q), r);
      return inline.always(put(at, y0, y1, y2, y3));
    }
    case 1: {
      const p = not(b), q = xor(or(p, a), c), y2 = xor(q, d), r = xor(p, a), s = xor(y2, r);
      const t = xor(or(r, d), b), u = xor(t, q), y0 = xor(and(s, u), q), y3 = xor(s, and(q, t));
      const y1 = xor(y3, u);
      return inline.always(put(at, y0, y1, y2, y3));
    }
    case 2: {
      const p = xor(and(c, a), d), q = xor(c, b), y0 = xor(p, q), r = xor(a, and(p, b));
      const s = xor(andNot(p, r), c), t = xor(r, q), y1 = xor(or(s, t), p), y2 = xor(y1, s);
      const y3 = not(t);
      return inline.always(put(at, y0, y1, y2, y3));
    }
    case 3: {
      const p = xor(andNot(b, d), c), q = xor(b, a), r = xor(or(and(a, p), q), d);
      const s = xor(or(r, q), a), y0 = xor(andNot(s, p), q), y2 = xor(r, p), t = and(y2, y0);
      const y1 = xor(t, s), y3 = xor(t, p);
      return inline.always(put(at, y0, y1, y2, y3));
    }
    case 4: {
      const p = xor(d, a), q = xor(and(d, a), c), r = xor(andNot(b, p), q), s = xor(r, d);
      const y0 = not(s), t = xor(or(s, q), b), y3 = xor(or(b, s), p), y1 = xor(or(t, y3), r);
      const y2 = xor(p, t);
      return inline.always(put(at, y0, y1, y2, y3));
    }
    case 5: {
      const p = xor(b, a), q = not(d), r = xor(or(a, b), c), s = xor(or(p, q), r), y0 = xor(s, a);
      const y1 = xor(and(y0, q), p), t = xor(and(y0, r), q), y2 = xor(t, p);
      const y3 = xor(andNot(y1, t), s);
      return inline.always(put(at, y0, y1, y2, y3));
    }
    case 6: {
      const p = xor(d, a), q = not(b), r = xor(p, q), s = xor(and(d, a), c), y1 = xor(q, s);
      const t = xor(xor(b, a), and(y1, p)), y0 = xor(r, andNot(s, t)), y2 = xor(y0, t);
      const y3 = xor(andNot(t, r), s);
      return inline.always(put(at, y0, y1, y2, y3));
    }
    default: {
      const p = xor(andNot(c, b), d), q = andNot(a, p), r = xor(c, b), y3 = xor(q, r);
      const s = xor(r, a), t = andNot(s, q), u = xor(t, andNot(not(p), b)), y0 = xor(or(y3, u), p);
      const y1 = xor(xor(t, c), p), y2 = xor(andNot(y0, u), s);
      return inline.always(put(at, y0, y1, y2, y3));
    }
  }
}

/** The inverse of `substitute`. */
export function unsubstitute<T>(box: i32, at: i32, a: T, b: T, c: T, d: T): void {
  switch (box) {
    case 0: {
      const p = not(b), q = xor(b, a), r = xor(p, andNot(d, q)), s = xor(andNot(p, q), c);
      const t = xor(r, s), y2 = xor(s, d), u = xor(y2, q), y3 = xor(and(t, r), u), y0 = xor(y3, t);
      const y1 = xor(andNot(u, t), r);
      return inline.always(put(at, y0, y1, y2, y3));
    }
    case 1: {
      const p = not(b), q = xor(p, d), r = xor(q, c), s = xor(r, a), y3 = xor(s, or(p, q));
      const t = xor(and(q, a), b), u = or(y3, xor(r, t)), y0 = xor(u, t), y1 = xor(u, r);
      const y2 = xor(andNot(c, t), s);
      return inline.always(put(at, y0, y1, y2, y3));
    }
    case 2: {
      const p = xor(c, b), q = not(d), r = xor(or(q, p), b), s = xor(q, a), y2 = xor(p, and(r, s));
      const t = xor(y2, a), y0 = xor(and(t, r), s), y1 = xor(t, r), y3 = xor(and(y0, y2), r);
      return inline.always(put(at, y0, y1, y2, y3));
    }
    case 3: {
      const p = xor(andNot(b, c), a), q = or(p, d), r = xor(q, b), y0 = xor(r, c);
      const s = xor(andNot(q, y0), d), t = xor(s, or(p, b)), y1 = xor(or(y0, t), p);
      const y2 = xor(xor(r, p), s), y3 = xor(y1, t);
      return inline.always(put(at, y0, y1, y2, y3));
    }
    case 4: {
      const p = not(a), q = xor(andNot(p, b), c), r = xor(q, d), y1 = xor(andNot(or(q, p), r), b);
      const s = xor(and(y1, d), p), y0 = xor(q, andNot(y1, s)), y3 = xor(s, r);
      const y2 = xor(and(y3, y0), r);
      return inline.always(put(at, y0, y1, y2, y3));
    }
    case 5: {
      const p = xor(and(d, a), c), q = xor(and(p, b), d), y0 = xor(q, a);
      const r = xor(p, andNot(b, andNot(a, c))), y3 = not(r), s = xor(andNot(a, y3), b);
      const y1 = xor(s, y0), y2 = xor(andNot(xor(r, y0), s), q);
      return inline.always(put(at, y0, y1, y2, y3));
    }
    case 6: {
      const p = xor(andNot(c, a), d), q = xor(c, a), r = xor(a, and(p, q)), s = not(b);
      const y1 = xor(s, p), t = xor(q, y1), y3 = xor(and(r, s), t), u = xor(r, b), y0 = xor(y3, u);
      const y2 = xor(andNot(t, u), p);
      return inline.always(put(at, y0, y1, y2, y3));
    }
    default: {
      const p = xor(not(a), b), q = xor(p, c), r = xor(d, c), s = or(r, b), t = andNot(r, a);
      const u = and(s, or(t, c)), v = andNot(q, u), y0 = or(v, t), w = xor(s, q), e = xor(u, w);
      const y1 = xor(e, d), y2 = xor(e, v), y3 = xor(andNot(p, w), r);
      return inline.always(put(at, y0, y1, y2, y3));
    }
  }
}
