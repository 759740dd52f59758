// The links between the manual's pages and the packages' READMEs.

import { assertEquals, assertGreater } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { existsSync, globSync } from "node:fs";
import { join, posix } from "node:path";
import { members, read, ROOT } from "../../tools/workspace.ts";

const find = (pattern: string) =>
  globSync(pattern, { cwd: ROOT }).map((path) => path.replaceAll("\\", "/")).sort();
const proseOf = (page: string) => read(page).replace(/^```[^]*?^```/gm, "");
const linksIn = (page: string) =>
  Array.from(proseOf(page).matchAll(/\]\((?!https?:)([^)]+)\)/g), ([, link]) => link);

/** The anchors that GitHub gives a page's headings. */
function anchorsOf(page: string): string[] {
  return Array.from(
    proseOf(page).matchAll(/^#+ (.*)$/gm),
    ([, heading]) => heading.toLowerCase().replace(/[^\p{L}\p{N} _-]/gu, "").replaceAll(" ", "-"),
  );
}

function resolves(page: string, link: string): boolean {
  const [path, anchor] = link.split("#");
  const target = path ? posix.join(posix.dirname(page), path) : page;
  return existsSync(join(ROOT, target)) && (!anchor || anchorsOf(target).includes(anchor));
}

describe("the manual", () => {
  it("links only to files and headings that exist", () => {
    const readmes = members.map(({ folder }) => posix.join(folder, "README.md"));
    const pages = [...readmes, ...find("docs/*.md"), ...find("examples/*/README.md")];
    const links = pages.flatMap((page) => linksIn(page).map((link) => ({ page, link })));
    assertGreater(links.length, 50);
    assertEquals(links.filter(({ page, link }) => !resolves(page, link)), []);
  });

  it("has every page in the README's table", () => {
    const listed = Array.from(read("README.md").matchAll(/^\| \[.*?\]\((.*?)\)/gm), ([, to]) => to);
    assertEquals(listed.sort(), find("docs/*.md"));
  });
});
