// Generated from assembly/poly1305.kernel.ts by `deno task kernels`. Do not edit.

/** The compiled kernel, as text for `defineKernel`. */
// deno-fmt-ignore
export const WASM: string = "\
&\x87\x99\x93'&&&','\x86(\xa5\xa5&)('&+*''((-9(,\x87\x88\x99\x95\x98\x88&&,\x93\x8b\x93\x95\x98\x9f(&0\xe1)'\xde)(4\xa4'\xa5F&gf\x91G\
6g&[(&G3g*[(&H-h(\xaeF-\xa2G1g.[(&H/h(\xaeF/\xa2G0g2[(&H2h(\xaeF2\xa2G.gF[(&G+gJ[(\
&G,gN[(&G(gR[(&G)gV[(&G*g\xe6&G&)fF&F6n*fF,F&g*\x90[(&\xa2H,F.\xa4F0F(F&g.\x90[\
(&\xa2H(\xa4\xa2F1F)F&g2\x90[(&\xa2H)\xa4\xa2F+F&[(&\xa2H+F3\xa4\xa2G4F,F3\xa4F(F.\xa4\xa2F)F0\xa4\xa2F1F*F'\xd3\
\xa2H*\xa4\xa2F+F-\xa4\xa2F4hF\xae\xa2G5F*F3\xa4F,F/\xa4F(F-\xa4\xa2F)F3\xa4\xa2F*F.\xa4\xa2F+F2\xa4\xa2F,F-\xa4F(F3\xa4\xa2\
F)F.\xa4\xa2F*F0\xa4\xa2F+F/\xa4\xa2F5hF\xae\xa2H(hF\xae\xa2H)hF\xae\xa2H*h(\xaeh+\xa4F4h%%%%5\xa9\xa2G+F5h%%%%5\
\xa9G,F(h%%%%5\xa9G(F)h%%%%5\xa9G)F*h)\xa9G*F&g6\x90G&2'11gFF+d(&gJF,F+hF\xae\xa2H+d(\
&gNF(F+hF\xae\xa2H(d(&gRF)F(hF\xae\xa2H(d(&gVF*F(hF\xae\xa2d(&1";
