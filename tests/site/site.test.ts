// @module-tag integration
// One file, so that its parts share one build of the site and one browser.
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { describe } from "vitest";
import { browserTest, deployed, eventually, page } from "./served-site.js";

describe("the command and its workflow", async () => {
  await import("./command.js");
});

describe("the catalogue", async () => {
  await import("./catalogue.js");
});

describe("the playground", async () => {
  await import("./playground.js");
});

// Last, as each move between the server and the disk starts another of the browser's processes.
browserTest("a listing of format 1 opens, also from the disk", async () => {
  await page.goto(pathToFileURL(join(deployed, "binding/Bindery.Old.html")).href);
  await eventually(() => page.locator(".path b").allTextContents()).toEqual(["old"]);
});
