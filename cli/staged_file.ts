// A file that is written under a temporary name, and takes its real one when it is whole.

import {
  type BigIntStats,
  chmodSync,
  chownSync,
  closeSync,
  linkSync,
  lstatSync,
  openSync,
  readlinkSync,
  realpathSync,
  renameSync,
  rmSync,
} from "node:fs";
import { basename, dirname, isAbsolute, join, sep } from "node:path";
import process from "node:process";
import { Exit, Failure, fileFailure, tell } from "./failure.ts";
import { statusOf } from "./files_read.ts";
import { nameBeside } from "./temporary_files.ts";

/** Who may read a new file: its owner alone, or whoever the umask allows. */
export type Privacy = "secret" | "public";

const OWNER_ONLY = 0o600;
const GROUP = 0o070;
const OTHERS = 0o007;
/** Linux follows no more. */
const MAX_LINKS = 40;

function succeeds(action: () => unknown): boolean {
  try {
    action();
    return true;
  } catch {
    return false;
  }
}

/** Whether anything has this name, a link that leads nowhere included. */
export function exists(path: string): boolean {
  return succeeds(() => lstatSync(path));
}

/** The refusal to replace a file unasked. */
export function alreadyExists(path: string): Failure {
  return new Failure(Exit.IO, `Cannot write "${path}": it exists. Pass --force to replace it`);
}

/** Where `path` leads through any symbolic links, whether or not a file is there yet. */
function followLinks(path: string): string {
  for (let count = 0; count < MAX_LINKS; count++) {
    const folder = realpathSync.native(dirname(path));
    path = join(folder, basename(path));
    if (!lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) return path;
    const next = readlinkSync(path);
    path = isAbsolute(next) ? next : folder + sep + next;
  }
  throw new Error("its symbolic links form a loop");
}

/** One result on its way to a regular file. */
export class StagedFile {
  /** The real path of the finished file. */
  readonly target: string;
  /** The path to write to. */
  readonly temporary: string;
  readonly #name: string;
  readonly #privacy: Privacy;
  readonly #force: boolean;
  readonly #replaced: BigIntStats | undefined;

  /** Chooses the temporary name, and makes no file yet. */
  constructor(name: string, privacy: Privacy, force: boolean) {
    this.#name = name;
    this.#privacy = privacy;
    this.#force = force;
    this.target = this.#attempt(() => followLinks(name));
    this.temporary = nameBeside(this.target);
    this.#replaced = statusOf(this.target);
  }

  /** Makes the temporary file, empty. */
  create(): void {
    const mode = this.#privacy === "secret" || this.#replaced ? OWNER_ONLY : 0o666;
    this.#attempt(() => closeSync(openSync(this.temporary, "wx", mode)));
  }

  /** Gives every file its name, or none. It is synchronous, so no signal's handler comes between. */
  static publish(files: readonly StagedFile[]): void {
    const undone: (() => void)[] = [];
    const backups: string[] = [];
    try {
      for (const file of files) {
        // The last file needs no way back.
        if (file.#replaced && file !== files.at(-1)) {
          const backup = nameBeside(file.target);
          file.#attempt(() => renameSync(file.target, backup));
          backups.push(backup);
          undone.unshift(() => renameSync(backup, file.target));
        }
        file.#takeName();
        undone.unshift(() => rmSync(file.target));
      }
    } catch (error) {
      for (const undo of undone) undo();
      throw error;
    }
    for (const backup of backups) rmSync(backup);
  }

  #takeName(): void {
    if (this.#replaced) this.#inherit(this.#replaced);
    if (!this.#force) {
      // A link, unlike a rename, cannot replace a file that appeared since.
      if (succeeds(() => linkSync(this.temporary, this.target))) return;
      // Some file systems have no links.
      if (exists(this.target)) throw alreadyExists(this.#name);
    }
    this.#attempt(() => renameSync(this.temporary, this.target));
    if (this.#replaced && this.#replaced.nlink > 1) {
      tell(`"${this.#name}" had other hard links, which keep its old contents`);
    }
  }

  /** Takes over the owner, group and mode, as far as that shows the contents to no one new. */
  #inherit(old: BigIntStats): void {
    if (process.platform === "win32") return;
    const { uid: owner, gid: group } = statusOf(this.temporary) ?? old;
    const giveTo = (uid: bigint, gid: bigint) =>
      (uid === owner && gid === group) ||
      succeeds(() => chownSync(this.temporary, Number(uid), Number(gid)));
    let mode = Number(old.mode) & 0o777;
    if (this.#privacy === "secret" && mode & OTHERS) mode = OWNER_ONLY;
    if (!giveTo(old.uid, old.gid)) {
      if (!giveTo(owner, old.gid)) mode &= ~GROUP;
      tell(`"${this.#name}" now belongs to you: only root could keep its owner and group`);
    }
    // A file system without modes refuses, and the file then stays its owner's alone.
    succeeds(() => chmodSync(this.temporary, mode));
  }

  #attempt<T>(action: () => T): T {
    try {
      return action();
    } catch (error) {
      throw fileFailure(`write "${this.#name}"`, error);
    }
  }
}
