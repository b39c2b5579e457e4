// @module-tag integration
// One file, because both parts start from the same first night, and converting is what takes time.
import { describe } from "vitest";
// Here, so that its registry and folders last until both parts have ended.
import "./first-night.js";

describe("a run in stages", async () => {
  await import("./stages.js");
});

// Last, as it releases new versions.
describe("a quiet night", async () => {
  await import("./quiet.js");
});
