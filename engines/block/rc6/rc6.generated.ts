// Generated from assembly/rc6.cipher.ts by `deno task kernels`. Do not edit.

/** The compiled kernel, as text for `defineKernel`. */
// deno-fmt-ignore
export const WASM: string = "\
&\x87\x99\x93'&&&'0(\x86'\xa5&\x86(\xa5\xa5&).-'&&&'&&+*''((-j,0\x8b\x89\x88k\x94\x89\x98\x9f\x96\x9a&(0\x8b\x89\x88j\x8b\x89\x98\x9f\x96\x9a&\
)0\x89\x88\x89k\x94\x89\x98\x9f\x96\x9a&+0\x89\x88\x89j\x8b\x89\x98\x9f\x96\x9a&,)\x89\x9a\x98&*,\x93\x8b\x93\x95\x98\x9f(&2'+0\xe26-\xbd0(.\xa55\xa1F'F&\x91g\xe6&\
n*fF&G()fF'F(p*fF(N(&G+g\xa6(N(&F(N(*\x90G,F(N(.G*g\xaa(N(&F(N(2\x90G&g.G/)f\
F/g\xce'n*fF/N(\xa6(F,F,F,\x90g'\x90\x92g+\x9dH.F+\x99F&F&F&\x90g'\x90\x92g+\x9dH-\x9d\x90F,G+F/g*\x90N(\xa6(\
F*F-\x99F.\x9d\x90G,F&G*G&F/g.\x90G/2'11F(F+g\xce)N(&\x90\x5c(&F(F,\x5c(*F(F*g\xd2)N(&\x90\x5c(.F\
(F&\x5c(2F(g6\x90G(2'1151#2&&&&&&&&&&&&&&&&g\xa6(N(&#B'g\xaa(N(&#B)G0F&G()fF\
'F(p*fF(F(#&*&F0#\xd4'#1*&F(g6\x90G(2'11F&G()fF'F(p*fF(F(#&*&H0F(#&*6H\
1#3&'()6789*+,-:;<=H2F(#&*FH3F(#&*VH4#3&'()6789*+,-:;<=H5#3&'()*\
+,-6789:;<=#1*&F(F2F5#3./012345>?\x40ABCDE#1*6F(F0F1#3./01>?\x40A2345B\
CDEH0F3F4#3./01>?\x40A2345BCDEH1#3&'()*+,-6789:;<=#1*FF(F0F1#3./012\
345>?\x40ABCDE#1*VF(gf\x91G(2'11g\xa6\xfe(#&*&G2g\xc6\xfe(#/(&G1g\xca\xfe(#-&&G0g\xb6\xfe(#&*&\
G9g\xce\xfe(#/(&G8g.G,)fF,g\xce'n*fF,N(\xa6(#7G5F,g*\x90N(\xa6(#7G4F&G()fF'F(p*fF(\
#&*&G3F(#&*FG:F(#&*6H;F;F;#\xd4'F8#v#\xdb'H<gA#\xd3'G7F(#&*VH=F=F=#\xd4'F8#v\
#\xdb'H>gA#\xd3'G6F(F;#1*&F(F:F>g+#\xd1'F6#v#wH:F9F7F2#\xa6(F1#wF0#\x9d#\xa6(H;#\x04'\
H>F:F;#\x05'H:#3&'()./016789>?\x40AF>F:#3*+,-2345:;<=BCDE#vF4#\xd4'#1*6F(\
F=#1*FF(F3F<g+#\xd1'F7#v#wH3F9F6F2#\xa6(F1#wF0#\x9d#\xa6(H6#\x04'H7F3F6#\x05'H3#3&\
'()./016789>?\x40AF7F3#3*+,-2345:;<=BCDE#vF5#\xd4'#1*VF(gf\x91G(2'11F,g.\x90\
G,2'11F&G()fF'F(p*fF(F(#&*&H0F(#&*6H1#3&'()6789*+,-:;<=H2F(#&*FH\
3F(#&*VH4#3&'()6789*+,-:;<=H5#3&'()*+,-6789:;<=#1*&F(F2F5#3./012\
345>?\x40ABCDE#1*6F(F0F1#3./01>?\x40A2345BCDEH0F3F4#3./01>?\x40A2345BCDEH\
1#3&'()*+,-6789:;<=#1*FF(F0F1#3./012345>?\x40ABCDE#1*VF(gf\x91G(2'11#2\
&&&&&&&&&&&&&&&&g\xce)N(&#B&g\xd2)N(&#B(G0)fF&F'n*fF&F&#&*&F0#\xd4'#1*&F&\
g6\x90G&2'111\xf8''/\xa5g\xa6\xee&G/)fF&F/p*fF/N(&g\xce)N(&\x91G+F/N(*G*F/N(.g\xd2)N(&\x91G\
)F/N(2G'g\xc6'G.)fF.g&p*fF'F)H'F'\x90g'\x90F'\x92g+\x9dH,F*F.g*\x90N(\xa6(\x91F+F+F+\x90g'\x90\
\x92g+\x9dH-\x9e\x99G)F+G*F.N(\xa6(\x91F,\x9eF-\x99G+F.g.\x91G.2'11F/F+\x5c(&F/F*g\xa6(N(&\x91\x5c(*F/F\
)\x5c(.F/F'g\xaa(N(&\x91\x5c(2F/g6\x90G/2'1115&g\xa6\xee&F&g\xa6\xee&\x906&11&F&g\xa6\xee&\x906'1\xac('*\xa5g\
&g2F'AH)N(&G(F'k*fF(g\xa6$\xa9\x9e\x97g.\x9dF(g%\xa7\x22-\x97g.\x9e\x98G(1g\xa6\xf6'G+)fF+F&g\xa6\xf6'\x90n*f\
g&G*)fF*g6n*fF*F+\x90F*#&*&#1*&F*g6\x90G*2'11F)F+\x90F'*\xa5F(+F(g\xa6$\xa9\x9e\x97g.\x9dF(\
g%\xa7\x22-\x97g.\x9e\x981\x5c(&F(g'\x90G(F+g6\x90G+2'11F)F'*\xa5F(+F(g\xa6$\xa9\x9e\x97g.\x9dF(g%\xa7\x22-\x97g.\x9e\x98\
1\x5c(&g\xa6\xf6'F&g\xa6\xf6'\x906&g&G')fF&F'p*fF'F'#&*\xa6nF'#&*\xa6\xf6'#w#1*\xa6nF'g6\x90G'2'1\
11\xac''*\xa5g\xa6\xee&G')fF'F&g\xa6\xee&\x90n*fg&G))fF)g6n*fF'F)\x90H*F*N(&F(F)\x90N(&\x99\x5c(&\
F)g*\x90G)2'11F'F'g6\x90H)6&F'G(F)G'2'11g&G&)fF&g6n*fF&F&F(\x90#&*&#1*&F&\
g6\x90G&2'111\xc6'''\xa5)fF'g6n*fF'g\xa6\xf6'\x90F'#&*&#1*&F'g6\x90G'2'11g\xb6\xf6'g\xa6\xee&F&\x220\
&&F&g\xa6\xee&\x906'g&G')fF&F'p*fF'F'#&*\xa6nF'#&*\xa6\xf6'#w#1*\xa6nF'g6\x90G'2'11F&g\xa6\xf6\
'\x90G'g&G&)fF&g6n*fF&F&F'\x90#&*&#1*&F&g6\x90G&2'1111c+&g\xaa\xfe(12****....22\
22&g\xb6\xfe(1.'(*.6Ff\xa6&g\xc7\xfe(1).6>&g\xca\xfe(1'.&g\xce\xfe(1''";
