// The library's advice names its own classes and options. The command's user has only flags.

const REWORDINGS: [pattern: RegExp, replacement: string][] = [
  [/new PBEParameterSpec\(.*\)/, "--iv"],
  [/Security\.getAlgorithms\("\w+"\) lists the registered names/, '"merlon list" shows the names'],
  [
    /(from a size (?:in|of \d+) bits): .*/,
    "$1: name the size in --algorithm, and leave out --bits",
  ],
  [/set ivGenerator to "random"/, "pass --iv-generator random"],
  [
    /Use StreamingAead, or raise bufferedBytes with setLimits/,
    "Without --transformation, any size works",
  ],
  [/[.,;:] [^.:]*\bsetLimits\b[^.]*/, ""],
  [/\ban? (Iv|GCM|AEAD|ChaCha20)ParameterSpec( or an? \w+ParameterSpec)?/g, "--iv"],
  [/,? or (pass )?an ECGenParameterSpec/, ", or --curve"],
  [/,? or (pass )?an? \w+ParameterSpec/, ""],
  [/ \((KeyStore|CertificateFactory|readP(ublic|rivate)Key) [^)]*\)/g, ""],
  [
    /: [^:]*\b(pass|use|call|make) [^:]*\w(Parameter|Key)Spec\b.*/,
    ": only the library can set that",
  ],
];

/** A message of the library, with its advice in the command's terms. */
export function inFlags(message: string): string {
  return REWORDINGS.reduce((text, [pattern, flags]) => text.replace(pattern, flags), message);
}
