// As much of Java's object serialization as JCEKS uses. Objects are read as data: only the listed
// classes pass, and nothing is run or constructed.

import type { Bytes } from "@merlon/core";
import { concat, dataView } from "@merlon/core/internal";
import { data, type DataReader } from "./data_io.ts";

/** An object: its class, and the fields of that class and of those above it. */
export interface JavaObject {
  /** The name of its class. */
  readonly className: string;
  /** Its strings, and views of its byte arrays. */
  readonly fields: ReadonlyMap<string, unknown>;
}

/** A class to write: its name, its `serialVersionUID`, and its own fields in alphabetical order. */
export type JavaClass = readonly [
  name: string,
  version: bigint,
  fields: Readonly<Record<string, string | Uint8Array>>,
];

const MAGIC = 0xaced0005;
const FIRST_HANDLE = 0x7e0000;
const Code = {
  NULL: 0x70,
  REFERENCE: 0x71,
  CLASS: 0x72,
  OBJECT: 0x73,
  STRING: 0x74,
  ARRAY: 0x75,
  END: 0x78,
  ENUM: 0x7e,
} as const;
const HAS_WRITE_METHOD = 1;
const SERIALIZABLE = 2;
const BYTE_ARRAY: JavaClass = ["[B", -0x530ce807f9f7ab20n, {}];

/** A key takes about a dozen handles, four levels and four fields. */
const MAX_HANDLES = 40;
const MAX_DEPTH = 8;
const MAX_FIELDS = 8;

class ClassDescription {
  constructor(
    readonly name: string,
    readonly flags: number,
    readonly fields: readonly string[],
    readonly parent: ClassDescription | null,
  ) {}
}

class ObjectReader {
  readonly #reader: DataReader;
  readonly #allowed: readonly string[];
  readonly #handles: unknown[] = [];

  constructor(reader: DataReader, allowed: readonly string[]) {
    this.#reader = reader;
    this.#allowed = [BYTE_ARRAY[0], ...allowed];
  }

  value(depth = 0): unknown {
    const reader = this.#reader;
    const code = reader.number(1);
    if (depth > MAX_DEPTH) throw this.#damaged();
    if (code === Code.NULL) return null;
    if (code === Code.REFERENCE) return this.#handles[reader.number(4) - FIRST_HANDLE];
    if (code === Code.STRING) return this.#remember(() => reader.text());
    if (code === Code.CLASS) return this.#remember(() => this.#description(depth + 1));
    const type = this.value(depth + 1);
    if (!(type instanceof ClassDescription)) throw this.#damaged();
    return this.#remember(() => {
      if (code === Code.ENUM) return this.value(depth + 1);
      if (code === Code.ARRAY && type.name === BYTE_ARRAY[0]) return reader.take(reader.number(4));
      if (code !== Code.OBJECT) throw this.#damaged();
      return { className: type.name, fields: new Map(this.#fields(type, depth + 1)) };
    });
  }

  /** A handle is numbered before the things inside its object are. */
  #remember(read: () => unknown): unknown {
    const index = this.#handles.push(undefined) - 1;
    if (index === MAX_HANDLES) throw this.#damaged();
    return this.#handles[index] = read();
  }

  #description(depth: number): ClassDescription {
    const reader = this.#reader;
    const name = reader.text();
    if (!this.#allowed.includes(name)) {
      const shown = JSON.stringify(name.slice(0, 80));
      throw reader.refusal(`it holds an object of the class ${shown}, which is no known key`);
    }
    reader.long();
    const [flags, count] = [reader.number(1), reader.number(2)];
    if (count > MAX_FIELDS) throw this.#damaged();
    const fields = Array.from({ length: count }, () => {
      if (!"L[".includes(String.fromCharCode(reader.number(1)))) throw this.#damaged();
      const field = reader.text();
      this.value(depth); // The name of the field's class.
      return field;
    });
    this.#end();
    const parent = this.value(depth);
    if (parent !== null && !(parent instanceof ClassDescription)) throw this.#damaged();
    return new ClassDescription(name, flags, fields, parent);
  }

  #fields(type: ClassDescription | null, depth: number): [string, unknown][] {
    if (!type) return [];
    const fields = this.#fields(type.parent, depth);
    for (const name of type.fields) fields.push([name, this.value(depth)]);
    if (type.flags & HAS_WRITE_METHOD) this.#end();
    return fields;
  }

  #end(): void {
    if (this.#reader.number(1) !== Code.END) throw this.#damaged();
  }

  #damaged(): Error {
    return this.#reader.refusal("a serialized key in it is damaged");
  }
}

/** Whether `bytes` start as a stream of objects does. */
export function isJavaStream(bytes: Uint8Array): boolean {
  return bytes.length >= 4 && dataView(bytes).getUint32(0) === MAGIC;
}

/** Reads a stream that holds one object, made of the `allowed` classes. Throws `IOException`. */
export function readJavaObject(reader: DataReader, allowed: readonly string[]): JavaObject {
  const value = reader.number(4) === MAGIC && new ObjectReader(reader, allowed).value();
  if ((value as JavaObject | null)?.fields instanceof Map) return value as JavaObject;
  throw reader.refusal("a serialized key in it is damaged");
}

function code(value: number): Bytes {
  return Uint8Array.of(value);
}

function describe([first, ...above]: readonly JavaClass[]): Uint8Array[] {
  if (!first) return [code(Code.NULL)];
  const [name, version, fields] = first;
  const entries = Object.entries(fields);
  return [
    ...[code(Code.CLASS), data.text(name), data.number(version, 8), code(SERIALIZABLE)],
    data.number(entries.length, 2),
    ...entries.flatMap(([field, value]) => {
      const type = typeof value === "string" ? "Ljava/lang/String;" : BYTE_ARRAY[0];
      return [code(type.charCodeAt(0)), data.text(field), code(Code.STRING), data.text(type)];
    }),
    code(Code.END),
    ...describe(above),
  ];
}

/** Writes a stream with one object. `classes` go from its own class upwards. */
export function writeJavaObject(...classes: JavaClass[]): Bytes {
  const values = classes.toReversed().flatMap(([, , fields]) => Object.values(fields));
  return concat([
    data.number(MAGIC, 4),
    code(Code.OBJECT),
    ...describe(classes),
    ...values.flatMap((value) =>
      typeof value === "string"
        ? [code(Code.STRING), data.text(value)]
        : [code(Code.ARRAY), ...describe([BYTE_ARRAY]), data.number(value.length, 4), value]
    ),
  ]);
}
