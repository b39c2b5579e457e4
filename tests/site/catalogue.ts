import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { expect } from "vitest";
import { buildSite } from "../../site/build-site.js";
import { readMonorepo } from "../../site/read-monorepo.js";
import { writeSite } from "../../site/write-site.js";
import { exec } from "../support/exec.js";
import { scratchDirectory } from "../support/files.js";
import { hostile, hostileWord } from "./monorepo.js";
import {
  broken,
  browserTest,
  clipboard,
  deployed,
  eventually,
  expectAccessible,
  page,
  site,
} from "./served-site.js";

const open = (path: string) => page.goto(new URL(path, site).href);
const texts = (selector: string) => () => page.locator(selector).allTextContents();
const names = texts(".bindings .name a");
const paths = texts(".side-by-side .path b");
const tally = texts(".tally");
const button = (name: string) => page.locator("button", { hasText: name }).first();

browserTest(
  "it lists what is merged, with versions and measures, and what is damaged",
  async () => {
    await open("");
    const platform = ["Bindery.Dom", "Bindery.Es", "Bindery.Node"];
    expect(await names()).toEqual(["evil", "large", "old", "paint", ...platform]);
    const cells = await texts("tbody tr:nth-child(2) td")();
    expect(cells).toEqual(["3.0.0", "1.0.0Bindery.Large", "95%", "80%", "75%", "3", "8,104"]);
    expect(await texts(".notice summary")()).toEqual(["3 bindings could not be read"]);
    await expectAccessible();
  },
);

browserTest("the keyboard searches, sorts and opens, and the back button restores it", async () => {
  await page.keyboard.press("/");
  await page.keyboard.type("PAINT");
  await eventually(names).toEqual(["paint", "large"]);
  for (const key of ["Tab", "Tab", "Tab", "Enter", "Enter"]) await page.keyboard.press(key);
  await eventually(names).toEqual(["large", "paint"]);
  expect(await texts("[aria-sort=ascending]")()).toEqual(["Fidelity"]);
  for (const key of ["Tab", "Tab", "Tab", "Tab", "Enter"]) await page.keyboard.press(key);
  await page.waitForURL(`${site}binding/Bindery.Large.html`);
  await page.goBack();
  await eventually(names).toEqual(["large", "paint"]);
  expect(page.url()).toBe(`${site}?q=PAINT&sort=fidelity`);
});

browserTest("a binding's page has its install lines, changes and neighbours", async () => {
  await open("binding/Bindery.Paint.html");
  const install = ["dotnet add package Bindery.Paint", 'npm install "paint@^4.0.0"'];
  expect(await texts(".command code")()).toEqual(install);
  await button("Copy").click();
  await eventually(() => clipboard()).toBe(install[0]);
  expect(await texts(".release summary")()).toEqual(["2.0.0", "1.0.0"]);
  expect(await texts(".release li code")()).toEqual(["blue"]);
  expect(await texts(".neighbours")()).toEqual(["References Bindery.Es.", "Referenced by large."]);
  await eventually(texts(".side-by-side code")).toEqual(["function red()", "Exports.red: string"]);
});

browserTest(
  "it shows the chosen examples as text, with their credit, or else some calls",
  async () => {
    await open("binding/Bindery.Large.html");
    expect(await texts("pre.snippet")()).toEqual(["icon1 |> ignore", `// ${hostile}`]);
    expect((await texts(".credit")())[0]).toBe('Translated from "Usage" in the README of large:');
    expect(await page.locator("main img, #injected").count()).toBe(0);
    await expectAccessible();
    await open("binding/Bindery.Paint.html");
    expect(await texts("h3")()).toContain("First calls");
  },
);

browserTest("mappings are searched in every part, filtered by loss, and paged", async () => {
  await open("binding/Bindery.Large.html?q=extra");
  await eventually(tally).toEqual(["2 of 8,104 mappings"]);
  expect(await paths()).toEqual(["Theme.extra", "extraLarge"]);
  expect(await page.evaluate("document.activeElement.id")).toBe("mappings");
  await expectAccessible();

  await button("any-object").click();
  await eventually(paths).toEqual(["Theme.extra"]);
  await page.goBack();
  await eventually(paths).toHaveLength(2);
  await page.fill("[type=search]", "last: ([");
  await eventually(texts(".empty")).toEqual(["No mapping matches."]);
  await page.fill("[type=search]", "last: int");
  await button("Show all").click();
  await eventually(texts(".form")).toEqual([expect.stringContaining("last: int")]);

  await page.fill("[type=search]", "Theme.many");
  await button("3 more forms").click();
  await eventually(texts(".form")).toHaveLength(5);

  await page.fill("[type=search]", "");
  await button("Next").click();
  await eventually(texts(".pager span")).toEqual(["Page 2 of 162"]);
  expect(await paths()).toHaveLength(50);
  await page.selectOption("[aria-label=Kind]", "unbound");
  await eventually(paths).toEqual(["Theme.hidden"]);
});

browserTest("a part that does not arrive is reported, and can be asked for again", async () => {
  broken.add("mappings/Bindery.Large-2.js");
  await open("binding/Bindery.Large.html?page=x&kind=y");
  await page.waitForSelector("[role=alert]");
  expect(await paths()).toHaveLength(50);
  broken.clear();
  await button("Try again").click();
  await eventually(tally).toEqual(["8,104 mappings"]);
});

browserTest("text from a package stays text", async () => {
  for (const path of ["", "binding/Bindery.Evil.html"]) {
    await open(path);
    await page.waitForSelector("table");
    expect(await page.textContent("main")).toContain('</script><img src=x onerror="alert(1)">');
    expect(await page.locator("main img, #injected, [href^=javascript]").count()).toBe(0);
  }
  expect([await paths(), await texts(".form .loss")()]).toEqual([[hostile], [hostileWord]]);
  expect(await texts(".release a")()).toEqual(["c"]);
});

browserTest("an empty monorepo has a site that says so", async () => {
  const [repo, out] = [await scratchDirectory(), join(deployed, "empty")];
  await exec("git", ["init", "--quiet"], { cwd: repo });
  const catalogue = await readFile(join(deployed, "assets/catalogue.js"), "utf8");
  const icon = await readFile(join(deployed, "assets/icon.svg"), "utf8");
  const bundles = Promise.resolve({ catalogue, icon, playground: "", styles: "", worker: "" });
  const { files } = await buildSite(await readMonorepo(repo, repo), bundles, {
    binderyVersion: "",
  });
  await writeSite(out, files);
  await open("empty/index.html");
  expect(await texts("h2")()).toEqual(["No bindings yet"]);
});
