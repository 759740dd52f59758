import { assertEquals, assertMatch, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { StagedFile } from "../../cli/staged_file.ts";
import { seededBytes } from "../support/data.ts";
import { Folder } from "./support.ts";

const windows = Deno.build.os === "windows";
const POSIX = { skip: windows, ignore: windows };

function prepared() {
  const folder = new Folder();
  folder.write("key", seededBytes(32).toBase64());
  folder.write("plain", "hello");
  return folder;
}

function stage(folder, name, privacy = "public") {
  const file = new StagedFile(`${folder.path}/${name}`, privacy, true);
  file.create();
  Deno.writeTextFileSync(file.temporary, "new");
  return file;
}

describe("a replaced file", POSIX, () => {
  it("keeps its mode and owner, unless everyone could then read a secret", () => {
    using folder = prepared();
    const path = `${folder.path}/plain`;
    if (Deno.uid() === 0) Deno.chownSync(path, 1234, 4321);
    const { uid, gid } = Deno.statSync(path);
    const cases = [
      ["public", 0o600, 0o600],
      ["public", 0o775, 0o775],
      ["secret", 0o440, 0o440],
      ["secret", 0o644, 0o600],
    ];
    for (const [privacy, before, after] of cases) {
      Deno.chmodSync(path, before);
      const file = stage(folder, "plain", privacy);
      assertEquals(Deno.statSync(file.temporary).mode & 0o777, 0o600);
      StagedFile.publish([file]);
      const status = Deno.statSync(path);
      assertEquals([folder.mode("plain"), status.uid, status.gid], [after, uid, gid]);
    }
  });

  it("is the one that a symbolic link leads to, even if it is not there yet", () => {
    using folder = prepared();
    for (const name of ["plain", "absent"]) {
      Deno.symlinkSync(name, `${folder.path}/to-${name}`);
      StagedFile.publish([stage(folder, `to-${name}`)]);
      assertEquals([folder.text(name), Deno.readLinkSync(`${folder.path}/to-${name}`)], [
        "new",
        name,
      ]);
    }
  });

  it("comes back if the other half of its pair cannot take its name", () => {
    using folder = prepared();
    const files = ["plain", "fresh", "blocked"].map((name) => stage(folder, name));
    Deno.mkdirSync(`${folder.path}/blocked`);
    assertThrows(() => StagedFile.publish(files), Error, "Cannot write");
    assertEquals([folder.text("plain"), folder.names().includes("fresh")], ["hello", false]);
  });

  it("is never the key or the password file, by any name", async () => {
    using folder = prepared();
    Deno.symlinkSync("key", `${folder.path}/soft`);
    Deno.linkSync(`${folder.path}/key`, `${folder.path}/hard`);
    await folder.fails("encrypt -k hard plain -o soft -f", 2, /it is the key file/);
    await folder.fails("jasypt encrypt --password-file soft -o key -f", 2, /the password file/);
    assertMatch((await folder.shell("merlon mac -k key plain >>key")).error, /it is the key file/);
    assertEquals(folder.text("key"), seededBytes(32).toBase64());
  });
});

describe("the command's standard streams", POSIX, () => {
  const cases = [
    ["merlon encrypt -k key -o out <.", 5, /standard input: it is a directory/],
    ["cat key | merlon encrypt -k /dev/stdin -o out", 2, /used up as the key file/],
    ["merlon encrypt -k key plain >>plain", 2, /it is the input/],
    ["merlon jasypt --help >/dev/full", 5, /^merlon: Cannot write to standard output[^\n]*\n$/],
    ["merlon encrypt -k key -t AES/CTR/NoPadding plain -o out 2>/dev/full", 5, /^$/],
  ];
  for (const [line, code, message] of cases) {
    const skip = line.includes("/dev/full") && Deno.build.os !== "linux";
    it(`fail cleanly in ${line}`, { skip, ignore: skip }, async () => {
      using folder = prepared();
      const result = await folder.shell(line);
      assertMatch(result.error, message);
      assertEquals([result.code, folder.names()], [code, ["key", "plain"]]);
    });
  }
});
