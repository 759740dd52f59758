// Generated from assembly/hash.kernel.ts by `deno task kernels`. Do not edit.

/** The compiled kernel, as text for `defineKernel`. */
// deno-fmt-ignore
export const WASM: string = "\
&\x87\x99\x93'&&&'/'\x86+\xa5\xa5\xa5\xa5\xa5&)('&+*''((-7(*\x8e\x87\x99\x8e&&,\x93\x8b\x93\x95\x98\x9f(&0\xb6+'\xb3+(,\xa5+\xa1g\xa68G.\
)fF.F&g\xa68\x90n*fg&G+)fF'F+p*fF+#&*&F+F.\x90#&*&#wG3g&G,)fF'F,p*fF+gf\x91F\
,\x90G/F3#25555555555555555#tG4F3g*#\x93G5#2&&&&&&&&&&&&&&&&G1#2&&&&&&\
&&&&&&&&&&G2F,g+\x9ag\xe6'\x90H0g\x06)\x90G-)fF-F0t*fF1F2#356789:;<=>?\x40ABCDG2#2\
&&&&&&&&&&&&&&&&F1#356789:;<=>?\x40ABCDF-#&*&F4#4F-#&*6F5#4#w#wG1F-\
gF\x91G-2'11F/F/#&*&F1#w#1*&F/g6\x90H-F-#&*&F2#w#1*&F,g6\x90G,2'11F+g6\x90G+\
2'11F'gV\x90G+)fF+g\xe6&t*fF'F+\x90H,#&*&H1g\xe6&F(\x91#\xf3'F1g\xe6&F)\x91#\xf3'F1g\xe6&F*\x91#\xf3\
'#w#wG2F,#2&&&&&&&&&&&&&&&&#1*&F+F+#&*&F1F1F(#\xf1'#wF1F)#\xf1'F1F*#\xf1'\
#w#w#2&&&&&&&&&&&&&&&&F2#3./0123456789:;<=#w#w#1*&F+g6\x90H,F,#&*&F\
2#2&&&&&&&&&&&&&&&&#3./0123456789:;<=#w#1*&F+g6\x91G+2'11g&G+)fF'F+\
p*fF+F+gf\x91H,#&*&#1*&F,#2&&&&&&&&&&&&&&&&#1*&F+g6\x90G+2'11F'F.\x90G.2'\
111";
