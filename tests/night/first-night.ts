import { join } from "node:path";
import { run } from "../../pipeline/run/run.js";
import { greeter, manifestOf, shapes, untyped } from "../cli/packages.js";
import { workspace } from "../publish/fixtures.js";
import { scratchDirectory } from "../support/files.js";
import { countingRegistry, painter, ruler, units } from "./fixtures.js";
import "./one-core.mjs";

const packages = [greeter, shapes, painter, untyped, ruler, units("1.0.0")];
export const registry = await countingRegistry(...packages);
export const listed = ["{ name: greeter, exclude: [nothing] }", "painter", "ruler", "shapes"];

export const manifestWith = async (...specs) =>
  join(await scratchDirectory({ "list.yaml": manifestOf(...specs) }), "list.yaml");

export const repo = await workspace();
export const options = {
  manifest: await manifestWith(...listed),
  repo: repo.path,
  verify: "none" as const,
};

let first;
/** A plain `run` that creates the monorepo. */
export const firstNight = () => (first ??= run(options));
