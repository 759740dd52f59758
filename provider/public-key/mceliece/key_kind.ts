import {
  type KeyCodec,
  type KeyInfo,
  privateKeyFor,
  publicKeyFor,
  secretOf,
  writePrivateKeyInfo,
  writePublicKeyInfo,
} from "@merlon/asymmetric";
import { der, type DerValue, malformed, readDer, Tag } from "@merlon/encodings/der";
import type { Bytes } from "@merlon/core";
import { type Key, KeyPair } from "@merlon/jce";
import type { CodeSize } from "@merlon/mceliece";
import { INTERNAL } from "@merlon/core/internal";
import { McEliecePrivateKey, McEliecePublicKey } from "./keys.ts";

/** How one half of a key pair is written as the elements of a SEQUENCE. */
export interface Layout<Numbers> {
  /** The number of elements. */
  readonly length: number;
  /** Checks the elements and decodes them. Throws `IOException`. */
  read(elements: DerValue[]): Numbers;
  /** Encodes the elements. */
  write(numbers: Numbers): Bytes[];
}

/** One of the two kinds of McEliece key. */
export interface KeyFormat<Public, Private> {
  /** The name of the keys' algorithm. */
  readonly name: string;
  /** Their algorithm identifier. */
  readonly oid: string;
  /** The public half. */
  readonly public: Layout<Public>;
  /** The private half, which can also be copied and wiped. */
  readonly private: Layout<Private> & { copy(key: Private): Private; wipe(key: Private): void };
}

/** Turns the numbers of one kind of key into JCE keys, and back. */
export class KeyKind<Public extends CodeSize, Private extends CodeSize> {
  /** The keys' names and layouts. */
  readonly format: KeyFormat<Public, Private>;
  /** What `EncodedKeyFactory` needs. */
  readonly codec: KeyCodec<McEliecePublicKey, McEliecePrivateKey>;

  /** Describes the keys of `format`. */
  constructor(format: KeyFormat<Public, Private>) {
    const { name, oid } = this.format = format;
    this.codec = {
      name,
      oids: [oid],
      public: {
        owns: (key) => key instanceof McEliecePublicKey && key.getAlgorithm() === name,
        decode: (info) => this.#publicKey(read(format.public, info, `the ${name} public key`)),
      },
      private: {
        owns: (key) => key instanceof McEliecePrivateKey && key.getAlgorithm() === name,
        decode: (info) => this.#privateKey(read(format.private, info, `the ${name} private key`)),
      },
    };
  }

  /** Takes the numbers of a new key pair over. */
  pairOf({ publicKey, privateKey }: { publicKey: Public; privateKey: Private }): KeyPair {
    return new KeyPair(this.#publicKey(publicKey), this.#privateKey(privateKey));
  }

  /** The numbers of a public key, for `cipher` to encrypt with. */
  publicNumbers(key: Key, cipher: string): Public {
    return publicKeyFor(this.codec, key, `to encrypt with ${cipher}`)[INTERNAL]() as Public;
  }

  /** A copy of the numbers of a private key, for `cipher` to decrypt with and then wipe. */
  privateNumbers(key: Key, cipher: string): Private {
    const own = privateKeyFor(this.codec, key, `to decrypt with ${cipher}`);
    const copy = this.format.private.copy(secretOf(own) as Private);
    if (own !== key) own.destroy();
    return copy;
  }

  /** The length of the code of either half. */
  sizeOf(key: Key, cipher: string): number {
    if (key.getFormat() !== "PKCS#8") return this.publicNumbers(key, cipher).n;
    const numbers = this.privateNumbers(key, cipher);
    this.format.private.wipe(numbers);
    return numbers.n;
  }

  #publicKey(numbers: Public): McEliecePublicKey {
    const { name, oid, public: layout } = this.format;
    const encoded = writePublicKeyInfo(der.algorithm(oid), der.sequence(...layout.write(numbers)));
    return new McEliecePublicKey(name, encoded, numbers);
  }

  #privateKey(numbers: Private): McEliecePrivateKey {
    const { name, oid, private: layout } = this.format;
    const elements = layout.write(numbers);
    const sequence = der.sequence(...elements);
    const encoded = writePrivateKeyInfo(der.algorithm(oid), sequence);
    const key = new McEliecePrivateKey(name, encoded, numbers, () => layout.wipe(numbers));
    for (const secret of [...elements, sequence, encoded]) secret.fill(0);
    return key;
  }
}

function read<Numbers>(layout: Layout<Numbers>, info: KeyInfo, what: string): Numbers {
  if (info.parameters && info.parameters.tag !== Tag.NULL) {
    throw malformed(what, "its algorithm identifier must have no parameters");
  }
  return layout.read(
    readDer(info.key, what, { maxBytes: info.key.length }).sequence(layout.length),
  );
}
