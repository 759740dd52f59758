// Generated from assembly/host.kernel.ts by `deno task kernels`. Do not edit.

/** The compiled kernel, in base64. */
// deno-fmt-ignore
export const WASM: string = "\
AGFzbQEAAAABCwJgAX8AYAN/f38AAwMCAAEFBAEBAgIHIwMHeG9yTWFzawAADG51bWJlckJsb2NrcwABBm1lbW9yeQIACokBAjAB\
AX8DQCAAIAFKBEAgASAB/QAEACABQYBAa/0ABAD9Uf0LBAAgAUEQaiEBDAELCwtWAQF/QYCABCEDA0AgAyAAQYCABGpIBEAgAgRA\
IAMgATYCAAUgA0EMaiABQYD+g3hxQQh3IAFB/4H8B3FBCHhyNgIACyADQRBqIQMgAUEBaiEBDAELCws=";
