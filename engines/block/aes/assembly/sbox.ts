// The circuit of `../sbox.ts`, on the planes of eight blocks.

import { and, GROUP, plane, setPlane, xor } from "./planes.ts";

/** SubBytes (FIPS 197, 5.1.1) without its constant. */
export function subBytes(start: i32, end: i32): void {
  for (let at = start; at < end; at += GROUP) {
    const x0 = plane(at, 7);
    const x1 = plane(at, 6);
    const x2 = plane(at, 5);
    const x3 = plane(at, 4);
    const x4 = plane(at, 3);
    const x5 = plane(at, 2);
    const x6 = plane(at, 1);
    const x7 = plane(at, 0);
    // The linear map into the tower field.
    const y14 = xor(x3, x5);
    const y13 = xor(x0, x6);
    const y9 = xor(x0, x3);
    const y8 = xor(x0, x5);
    const t0 = xor(x1, x2);
    const y1 = xor(t0, x7);
    const y4 = xor(y1, x3);
    const y12 = xor(y13, y14);
    const y2 = xor(y1, x0);
    const y5 = xor(y1, x6);
    const y3 = xor(y5, y8);
    const t1 = xor(x4, y12);
    const y15 = xor(t1, x5);
    const y20 = xor(t1, x1);
    const y6 = xor(y15, x7);
    const y10 = xor(y15, t0);
    const y11 = xor(y20, y9);
    const y7 = xor(x7, y11);
    const y17 = xor(y10, y11);
    const y19 = xor(y10, y8);
    const y16 = xor(t0, y11);
    const y21 = xor(y13, y16);
    const y18 = xor(x0, y16);
    // Down to GF(2⁴).
    const t2 = and(y12, y15);
    const t3 = and(y3, y6);
    const t4 = xor(t3, t2);
    const t5 = and(y4, x7);
    const t6 = xor(t5, t2);
    const t7 = and(y13, y16);
    const t8 = and(y5, y1);
    const t9 = xor(t8, t7);
    const t10 = and(y2, y7);
    const t11 = xor(t10, t7);
    const t12 = and(y9, y11);
    const t13 = and(y14, y17);
    const t14 = xor(t13, t12);
    const t15 = and(y8, y10);
    const t16 = xor(t15, t12);
    const t17 = xor(t4, t14);
    const t18 = xor(t6, t16);
    const t19 = xor(t9, t14);
    const t20 = xor(t11, t16);
    const t21 = xor(t17, y20);
    const t22 = xor(t18, y19);
    const t23 = xor(t19, y21);
    const t24 = xor(t20, y18);
    // The inverse in GF(2⁴).
    const t25 = xor(t21, t22);
    const t26 = and(t21, t23);
    const t27 = xor(t24, t26);
    const t28 = and(t25, t27);
    const t29 = xor(t28, t22);
    const t30 = xor(t23, t24);
    const t31 = xor(t22, t26);
    const t32 = and(t31, t30);
    const t33 = xor(t32, t24);
    const t34 = xor(t23, t33);
    const t35 = xor(t27, t33);
    const t36 = and(t24, t35);
    const t37 = xor(t36, t34);
    const t38 = xor(t27, t36);
    const t39 = and(t29, t38);
    const t40 = xor(t25, t39);
    // Back up to GF(2⁸).
    const t41 = xor(t40, t37);
    const t42 = xor(t29, t33);
    const t43 = xor(t29, t40);
    const t44 = xor(t33, t37);
    const t45 = xor(t42, t41);
    const z0 = and(t44, y15);
    const z1 = and(t37, y6);
    const z2 = and(t33, x7);
    const z3 = and(t43, y16);
    const z4 = and(t40, y1);
    const z5 = and(t29, y7);
    const z6 = and(t42, y11);
    const z7 = and(t45, y17);
    const z8 = and(t41, y10);
    const z9 = and(t44, y12);
    const z10 = and(t37, y3);
    const z11 = and(t33, y4);
    const z12 = and(t43, y13);
    const z13 = and(t40, y5);
    const z14 = and(t29, y2);
    const z15 = and(t42, y9);
    const z16 = and(t45, y14);
    const z17 = and(t41, y8);
    // The linear map out of the tower field, and the affine map.
    const t46 = xor(z15, z16);
    const t47 = xor(z10, z11);
    const t48 = xor(z5, z13);
    const t49 = xor(z9, z10);
    const t50 = xor(z2, z12);
    const t51 = xor(z2, z5);
    const t52 = xor(z7, z8);
    const t53 = xor(z0, z3);
    const t54 = xor(z6, z7);
    const t55 = xor(z16, z17);
    const t56 = xor(z12, t48);
    const t57 = xor(t50, t53);
    const t58 = xor(z4, t46);
    const t59 = xor(z3, t54);
    const t60 = xor(t46, t57);
    const t61 = xor(z14, t57);
    const t62 = xor(t52, t58);
    const t63 = xor(t49, t58);
    const t64 = xor(z4, t59);
    const t65 = xor(t61, t62);
    const t66 = xor(z1, t63);
    const s0 = xor(t59, t63);
    const s6 = xor(t56, t62);
    const s7 = xor(t48, t60);
    const t67 = xor(t64, t65);
    const s3 = xor(t53, t66);
    const s4 = xor(t51, t66);
    const s5 = xor(t47, t65);
    const s1 = xor(t64, s3);
    const s2 = xor(t55, t67);
    setPlane(at, 7, s0);
    setPlane(at, 6, s1);
    setPlane(at, 5, s2);
    setPlane(at, 4, s3);
    setPlane(at, 3, s4);
    setPlane(at, 2, s5);
    setPlane(at, 1, s6);
    setPlane(at, 0, s7);
  }
}

/** Undoes the S-box's affine map: bit i becomes the sum of bits i + 2, i + 5 and i + 7. */
function undoAffineMap(start: i32, end: i32): void {
  for (let at = start; at < end; at += GROUP) {
    const x0 = plane(at, 0);
    const x1 = plane(at, 1);
    const x2 = plane(at, 2);
    const x3 = plane(at, 3);
    const x4 = plane(at, 4);
    const x5 = plane(at, 5);
    const x6 = plane(at, 6);
    const x7 = plane(at, 7);
    setPlane(at, 0, xor(xor(x2, x5), x7));
    setPlane(at, 1, xor(xor(x3, x6), x0));
    setPlane(at, 2, xor(xor(x4, x7), x1));
    setPlane(at, 3, xor(xor(x5, x0), x2));
    setPlane(at, 4, xor(xor(x6, x1), x3));
    setPlane(at, 5, xor(xor(x7, x2), x4));
    setPlane(at, 6, xor(xor(x0, x3), x5));
    setPlane(at, 7, xor(xor(x1, x4), x6));
  }
}

/** The inverse of `subBytes`. */
export function invSubBytes(start: i32, end: i32): void {
  undoAffineMap(start, end);
  subBytes(start, end);
  undoAffineMap(start, end);
}
