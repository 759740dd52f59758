// Generated from assembly/rows.kernel.ts by `deno task kernels`. Do not edit.

/** The compiled kernel, as text for `defineKernel`. */
// deno-fmt-ignore
export const WASM: string = "\
&\x87\x99\x93'&&&','\x86(\xa5\xa5&)('&+*''((-:(-\x87\x8a\x8ax\x95\x9d\x99&&,\x93\x8b\x93\x95\x98\x9f(&0\xf4('\xf1())\xa5'\xa4.\xa1)fF\
'F(p*fF(#&*&G,F(#&*6G-F(#&*FG.F(#&*VG/F(#&*fG0F(#&*vG1F(#&*\x86G2F(\
#&*\x96G3g&G*)fF&F*p*fF*g)\x9bg\xa6.\x90O)&G+)fF+h&x*fF,F*F+\xa0\xcd\x90F'\x92g\xa66\x90F(\x90H)#\
&*&#wG,F-F)#&*6#wG-F.F)#&*F#wG.F/F)#&*V#wG/F0F)#&*f#wG0F1F)#&*v#\
wG1F2F)#&*\x86#wG2F3F)#&*\x96#wG3F+F+h'\xa3\xa9G+2'11F*gf\x91G*2'11F(F,#1*&F(F-\
#1*6F(F.#1*FF(F/#1*VF(F0#1*fF(F1#1*vF(F2#1*\x86F(F3#1*\x96F(g\xa6'\x90G(2'11\
1";
