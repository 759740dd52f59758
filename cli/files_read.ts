// The files that this run has read, known by device and inode, so that no link can disguise one.

import { type BigIntStats, fstatSync, statSync } from "node:fs";

/** A file that was read. */
export interface FileRead {
  /** What a message calls it: "the key file". */
  readonly role: string;
  /** Whether the result may take its place. Only data that is converted may go. */
  readonly replaceable: boolean;
}

const filesRead: (FileRead & { readonly status: BigIntStats })[] = [];

/** The status of a descriptor, or of the file that a path leads to; undefined if there is none. */
export function statusOf(file: string | number): BigIntStats | undefined {
  try {
    return typeof file === "number"
      ? fstatSync(file, { bigint: true })
      : statSync(file, { bigint: true });
  } catch {
    return undefined;
  }
}

/** Whether two statuses are of one file. Some file systems give every file the inode 0. */
export function isSameFile(a: BigIntStats | undefined, b: BigIntStats | undefined): boolean {
  return !!a?.ino && a.ino === b?.ino && a.dev === b.dev;
}

/** Records that a file was read. */
export function noteRead(status: BigIntStats, use: FileRead): void {
  filesRead.push({ ...use, status });
}

/** What this run has read a file as. */
export function usesOf(status: BigIntStats | undefined): FileRead[] {
  return filesRead.filter((file) => isSameFile(file.status, status));
}
