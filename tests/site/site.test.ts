// One file, so that its parts share one build of the site and one browser.
import { describe } from "vitest";
import "./served-site.js";

describe("the command and its workflow", async () => {
  await import("./command.js");
});

describe("the catalogue", async () => {
  await import("./catalogue.js");
});

describe("the playground", async () => {
  await import("./playground.js");
});
