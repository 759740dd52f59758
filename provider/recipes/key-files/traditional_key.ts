import { type KeyInfo, withKeyFile } from "@merlon/asymmetric";
import { IOException } from "@merlon/core";
import { decryptTraditional, wrongKeyPassword } from "@merlon/pki/internal";

/** Decrypts a key that a DEK-Info header describes, hands it to `use`, and wipes it. Throws `IOException`. */
export function withTraditionalKey<T>(
  { dekInfo, bytes }: { readonly dekInfo: string; readonly bytes: Uint8Array },
  password: string,
  use: (info: KeyInfo, bare: Uint8Array) => T,
): T {
  const plain = decryptTraditional(dekInfo, password, bytes);
  if (!plain) throw wrongKeyPassword();
  try {
    return withKeyFile(
      plain,
      { what: "the key", kinds: ["private"] },
      ({ info }) => use(info, plain),
    );
  } catch (error) {
    throw error instanceof IOException ? wrongKeyPassword() : error;
  } finally {
    plain.fill(0);
  }
}
