// Generated from assembly/chacha.kernel.ts by `deno task kernels`. Do not edit.

/** The compiled kernel, as text for `defineKernel`. */
// deno-fmt-ignore
export const WASM: string = "\
&\x87\x99\x93'&&&','\x86(\xa5\xa5&)*)&&&+*''((-?(2\x9e\x95\x98q\x8b\x9f\x99\x9a\x98\x8b\x87\x93&&,\x93\x8b\x93\x95\x98\x9f(&0\xf3=)>&F&g\
\xe6'p*fF&F'6'+F&F'6(11\xda8(.\xa5,\xa1)fF&F/p*fg\xa6.F&F/\x91H(F(g\xa6.pAg\xe6\xa6'\x90G.g\xe6\xa6'\
G()fF(F.n*fg&G))fF)g\xe6&n*fF(F)g(\x9a\x90F)#/(&H0F0F(F/\x90g\xe6\xa6'\x91g,\x9b#7#2&&&&\
'&&&(&&&)&&&#\xd4'#\xd4'F)gVmA#1*&F)g*\x90G)2'11F(g\xa6(\x90G(2'11g&G()fF'F(p*f\
g\xe6\xa6'G))fF)F.n*fF)g\xa6'\x90H,#&*&F)g\xe6'\x90H+#&*&F)#&*&F)gf\x91H*#&*&H2#\xd4'H1#\
wH0F0#3()&',-*+01./4523H0#\xd4'G4F0F1F2F4#wH0g2#\xd1'F0g:#\xd3'#vH3#\xd4'H1#\
wH0g.#\xd1'F0g>#\xd3'#vG2F)F1#1*&F*F3F4F2#\xd4'H1#wH0g-#\xd1'F0g?#\xd3'#v#1*&F,\
F1#1*&F+F2#1*&F)g\xb6'\x90H-#&*&F)g\xf6'\x90H,#&*&F)g6\x90H+#&*&F)g\xf6&\x90H*#&*&H2#\
\xd4'H1#wH0F0#3()&',-*+01./4523H0#\xd4'G4F0F1F2F4#wH0g2#\xd1'F0g:#\xd3'#vH3#\
\xd4'H1#wH0g.#\xd1'F0g>#\xd3'#vG2F+F1#1*&F*F3F4F2#\xd4'H1#wH0g-#\xd1'F0g?#\xd3'#v#\
1*&F-F1#1*&F,F2#1*&F)g\xc6'\x90H-#&*&F)g\x06'\x90H,#&*&F)gF\x90H+#&*&F)g\x06&\x90H*#&\
*&H2#\xd4'H1#wH0F0#3()&',-*+01./4523H0#\xd4'G4F0F1F2F4#wH0g2#\xd1'F0g:#\xd3'\
#vH3#\xd4'H1#wH0g.#\xd1'F0g>#\xd3'#vG2F+F1#1*&F*F3F4F2#\xd4'H1#wH0g-#\xd1'F0g?#\
\xd3'#v#1*&F-F1#1*&F,F2#1*&F)g\xd6'\x90H-#&*&F)g\x16'\x90H,#&*&F)gV\x90H+#&*&F)g\x16&\
\x90H*#&*&H2#\xd4'H1#wH0F0#3()&',-*+01./4523H0#\xd4'G4F0F1F2F4#wH0g2#\xd1'F0\
g:#\xd3'#vH3#\xd4'H1#wH0g.#\xd1'F0g>#\xd3'#vG2F+F1#1*&F*F3F4F2#\xd4'H1#wH0g-#\xd1'\
F0g?#\xd3'#v#1*&F-F1#1*&F,F2#1*&F)g\xa6(\x90G)2'11g\xe6\xa6'G))fF)F.n*fF)g\xc6'\x90H,\
#&*&F)g\x16'\x90H+#&*&F)#&*&F)g\xf6&\x90H*#&*&H2#\xd4'H1#wH0F0#3()&',-*+01./452\
3H0#\xd4'G4F0F1F2F4#wH0g2#\xd1'F0g:#\xd3'#vH3#\xd4'H1#wH0g.#\xd1'F0g>#\xd3'#vG2F)F\
1#1*&F*F3F4F2#\xd4'H1#wH0g-#\xd1'F0g?#\xd3'#v#1*&F,F1#1*&F+F2#1*&F)g\xd6'\x90H-\
#&*&F)g\xe6'\x90H,#&*&F)g6\x90H+#&*&F)g\x06&\x90H*#&*&H2#\xd4'H1#wH0F0#3()&',-*+01\
./4523H0#\xd4'G4F0F1F2F4#wH0g2#\xd1'F0g:#\xd3'#vH3#\xd4'H1#wH0g.#\xd1'F0g>#\xd3'#v\
G2F+F1#1*&F*F3F4F2#\xd4'H1#wH0g-#\xd1'F0g?#\xd3'#v#1*&F-F1#1*&F,F2#1*&F)g\
\xa6'\x90H-#&*&F)g\xf6'\x90H,#&*&F)gF\x90H+#&*&F)g\x16&\x90H*#&*&H2#\xd4'H1#wH0F0#3()&',\
-*+01./4523H0#\xd4'G4F0F1F2F4#wH0g2#\xd1'F0g:#\xd3'#vH3#\xd4'H1#wH0g.#\xd1'F0g>\
#\xd3'#vG2F+F1#1*&F*F3F4F2#\xd4'H1#wH0g-#\xd1'F0g?#\xd3'#v#1*&F-F1#1*&F,F2#1\
*&F)g\xb6'\x90H-#&*&F)g\x06'\x90H,#&*&F)gV\x90H+#&*&F)gf\x91H*#&*&H2#\xd4'H1#wH0F0#3(\
)&',-*+01./4523H0#\xd4'G4F0F1F2F4#wH0g2#\xd1'F0g:#\xd3'#vH3#\xd4'H1#wH0g.#\xd1'\
F0g>#\xd3'#vG2F+F1#1*&F*F3F4F2#\xd4'H1#wH0g-#\xd1'F0g?#\xd3'#v#1*&F-F1#1*&F,\
F2#1*&F)g\xa6(\x90G)2'11F(g(\x90G(2'11g\xe6\xa6'G))fF)F.n*fF)F/\x90g\xe6\xa6'\x91G+F)G()fF(\
F)g\xa6(\x90n*fF(F(#&*&F(F)\x91g(\x9bH*#/(&H0F0F+g,\x9b#7#2&&&&'&&&(&&&)&&&#\xd4'#\
\xd4'F*gVmA#\xd4'#1*&F(g6\x90G(2'11F)g\xa6(\x90G*F)G()fF(F*n*fF(F(#&*&H3F(#&*6H\
2#3&'()6789*+,-:;<=H1F(#&*FH0F(#&*VH5#3&'()6789*+,-:;<=H4#3&'()*\
+,-6789:;<=#1*&F(F1F4#3./012345>?\x40ABCDE#1*6F(F3F2#3./01>?\x40A2345B\
CDEH1F0F5#3./01>?\x40A2345BCDEH0#3&'()*+,-6789:;<=#1*FF(F1F0#3./012\
345>?\x40ABCDE#1*VF(gf\x91G(2'11F)G(F+gf\x91G+)fF(F)g\xa6(\x90n*fF+F+#&*&F(#&*&\
#w#1*&F+gf\x91H*F*#&*&F(#&*6#w#1*&F+g\xa6'\x90H*F*#&*&F(#&*F#w#1*&F+g\xe6'\x90H\
*F*#&*&F(#&*V#w#1*&F(gf\x91G(F+g6\x90G+2'11F)g\xa6(\x90G)2'11F/g\xa6.\x90G/2'11g\xe6\xa6\
'g&g\xa6.\x221&1!*(*\xa1+\xa5F&ge\x90gf\x97g\xe6\xa6'\x90G-g\xe6\xa6'G&)fF&F-n*fF&F&g\xe6\xa6'\x91H.ge\x97H/#\
&*&#2&&&&&&&&&&&&&&&&F.g,\x9bg&F/gVlA#B&#\xd4'#1*&F&g6\x90G&2'11)fF'F,p*f\
g\xe6\xa6'G&)fF&F-n*fF&gF\x90H/#&*&F&gV\x90H.#&*&F&#&*&F&g6\x90H0#&*&H(#\xd4'H)#wH\
*F*#3()&',-*+01./4523H*#\xd4'G+F*F)F(F+#wH(g2#\xd1'F(g:#\xd3'#vH(#\xd4'H)#wH\
*g.#\xd1'F*g>#\xd3'#vG*F&F)#1*&F0F(F+F*#\xd4'H(#wH)g-#\xd1'F)g?#\xd3'#v#1*&F/F(\
#1*&F.F*#1*&F&#&*FG(F&#&*VG)F&F&#&*&H*F*#3*+,-./012345&'()F*F*#3\
2345&'()*+,-./01F,g'\x97H.A#1*&F&F(F(#32345&'()*+,-./01F(F(#3*+,-./\
012345&'()F.A#1*FF&F)F)#3./012345&'()*+,-#1*VF&gf\x91G&2'11F,g'\x90G,2\
'11g&G&)fF&g\xe6\xa6'\x90H'F-n*fF&gf\x91H,F,#&*&F'#&*&F&ge\x97H,#&*&#2&&&&&&&&&\
&&&&&&&F&g,\x9bg&F,gVlA#B&#\xd4'#\xd4'#w#1*&F'#2&&&&&&&&&&&&&&&&#1*&F&g6\x90\
G&2'111";
