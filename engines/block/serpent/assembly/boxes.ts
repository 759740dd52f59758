// The circuits of `../boxes.ts`, for words or for vectors of them.

import { and, andNot, not, or, put, xor } from "./words.ts";

/** Stores S-box `box` of four words at `at`. */
export function substitute<T>(box: i32, at: i32, a: T, b: T, c: T, d: T): void {
  switch (box) {
    case 0: {
      const p = xor(c, d);
      const q = xor(p, and(xor(d, a), b));
      const r = xor(or(d, a), b);
      const y3 = xor(r, c);
      const s = xor(p, a);
      const y0 = xor(andNot(q, y3), not(s));
      const y1 = xor(y0, q);
      const y2 = xor(andNot(s, q), r);
      return inline.always(put(at, y0, y1, y2, y3));
    }
    case 1: {
      const p = not(b);
      const q = xor(or(p, a), c);
      const y2 = xor(q, d);
      const r = xor(p, a);
      const s = xor(y2, r);
      const t = xor(or(r, d), b);
      const u = xor(t, q);
      const y0 = xor(and(s, u), q);
      const y3 = xor(s, and(q, t));
      const y1 = xor(y3, u);
      return inline.always(put(at, y0, y1, y2, y3));
    }
    case 2: {
      const p = xor(and(c, a), d);
      const q = xor(c, b);
      const y0 = xor(p, q);
      const r = xor(a, and(p, b));
      const s = xor(andNot(p, r), c);
      const t = xor(r, q);
      const y1 = xor(or(s, t), p);
      const y2 = xor(y1, s);
      const y3 = not(t);
      return inline.always(put(at, y0, y1, y2, y3));
    }
    case 3: {
      const p = xor(andNot(b, d), c);
      const q = xor(b, a);
      const r = xor(or(and(a, p), q), d);
      const s = xor(or(r, q), a);
      const y0 = xor(andNot(s, p), q);
      const y2 = xor(r, p);
      const t = and(y2, y0);
      const y1 = xor(t, s);
      const y3 = xor(t, p);
      return inline.always(put(at, y0, y1, y2, y3));
    }
    case 4: {
      const p = xor(d, a);
      const q = xor(and(d, a), c);
      const r = xor(andNot(b, p), q);
      const s = xor(r, d);
      const y0 = not(s);
      const t = xor(or(s, q), b);
      const y3 = xor(or(b, s), p);
      const y1 = xor(or(t, y3), r);
      const y2 = xor(p, t);
      return inline.always(put(at, y0, y1, y2, y3));
    }
    case 5: {
      const p = xor(b, a);
      const q = not(d);
      const r = xor(or(a, b), c);
      const s = xor(or(p, q), r);
      const y0 = xor(s, a);
      const y1 = xor(and(y0, q), p);
      const t = xor(and(y0, r), q);
      const y2 = xor(t, p);
      const y3 = xor(andNot(y1, t), s);
      return inline.always(put(at, y0, y1, y2, y3));
    }
    case 6: {
      const p = xor(d, a);
      const q = not(b);
      const r = xor(p, q);
      const s = xor(and(d, a), c);
      const y1 = xor(q, s);
      const t = xor(xor(b, a), and(y1, p));
      const y0 = xor(r, andNot(s, t));
      const y2 = xor(y0, t);
      const y3 = xor(andNot(t, r), s);
      return inline.always(put(at, y0, y1, y2, y3));
    }
    default: {
      const p = xor(andNot(c, b), d);
      const q = andNot(a, p);
      const r = xor(c, b);
      const y3 = xor(q, r);
      const s = xor(r, a);
      const t = andNot(s, q);
      const u = xor(t, andNot(not(p), b));
      const y0 = xor(or(y3, u), p);
      const y1 = xor(xor(t, c), p);
      const y2 = xor(andNot(y0, u), s);
      return inline.always(put(at, y0, y1, y2, y3));
    }
  }
}

/** The inverse of `substitute`. */
export function unsubstitute<T>(box: i32, at: i32, a: T, b: T, c: T, d: T): void {
  switch (box) {
    case 0: {
      const p = not(b);
      const q = xor(b, a);
      const r = xor(p, andNot(d, q));
      const s = xor(andNot(p, q), c);
      const t = xor(r, s);
      const y2 = xor(s, d);
      const u = xor(y2, q);
      const y3 = xor(and(t, r), u);
      const y0 = xor(y3, t);
      const y1 = xor(andNot(u, t), r);
      return inline.always(put(at, y0, y1, y2, y3));
    }
    case 1: {
      const p = not(b);
      const q = xor(p, d);
      const r = xor(q, c);
      const s = xor(r, a);
      const y3 = xor(s, or(p, q));
      const t = xor(and(q, a), b);
      const u = or(y3, xor(r, t));
      const y0 = xor(u, t);
      const y1 = xor(u, r);
      const y2 = xor(andNot(c, t), s);
      return inline.always(put(at, y0, y1, y2, y3));
    }
    case 2: {
      const p = xor(c, b);
      const q = not(d);
      const r = xor(or(q, p), b);
      const s = xor(q, a);
      const y2 = xor(p, and(r, s));
      const t = xor(y2, a);
      const y0 = xor(and(t, r), s);
      const y1 = xor(t, r);
      const y3 = xor(and(y0, y2), r);
      return inline.always(put(at, y0, y1, y2, y3));
    }
    case 3: {
      const p = xor(andNot(b, c), a);
      const q = or(p, d);
      const r = xor(q, b);
      const y0 = xor(r, c);
      const s = xor(andNot(q, y0), d);
      const t = xor(s, or(p, b));
      const y1 = xor(or(y0, t), p);
      const y2 = xor(xor(r, p), s);
      const y3 = xor(y1, t);
      return inline.always(put(at, y0, y1, y2, y3));
    }
    case 4: {
      const p = not(a);
      const q = xor(andNot(p, b), c);
      const r = xor(q, d);
      const y1 = xor(andNot(or(q, p), r), b);
      const s = xor(and(y1, d), p);
      const y0 = xor(q, andNot(y1, s));
      const y3 = xor(s, r);
      const y2 = xor(and(y3, y0), r);
      return inline.always(put(at, y0, y1, y2, y3));
    }
    case 5: {
      const p = xor(and(d, a), c);
      const q = xor(and(p, b), d);
      const y0 = xor(q, a);
      const r = xor(p, andNot(b, andNot(a, c)));
      const y3 = not(r);
      const s = xor(andNot(a, y3), b);
      const y1 = xor(s, y0);
      const y2 = xor(andNot(xor(r, y0), s), q);
      return inline.always(put(at, y0, y1, y2, y3));
    }
    case 6: {
      const p = xor(andNot(c, a), d);
      const q = xor(c, a);
      const r = xor(a, and(p, q));
      const s = not(b);
      const y1 = xor(s, p);
      const t = xor(q, y1);
      const y3 = xor(and(r, s), t);
      const u = xor(r, b);
      const y0 = xor(y3, u);
      const y2 = xor(andNot(t, u), p);
      return inline.always(put(at, y0, y1, y2, y3));
    }
    default: {
      const p = xor(not(a), b);
      const q = xor(p, c);
      const r = xor(d, c);
      const s = or(r, b);
      const t = andNot(r, a);
      const u = and(s, or(t, c));
      const v = andNot(q, u);
      const y0 = or(v, t);
      const w = xor(s, q);
      const e = xor(u, w);
      const y1 = xor(e, d);
      const y2 = xor(e, v);
      const y3 = xor(andNot(p, w), r);
      return inline.always(put(at, y0, y1, y2, y3));
    }
  }
}
