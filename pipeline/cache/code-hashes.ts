import { readdirSync, readFileSync } from "node:fs";
import { extname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { hashOf } from "../../common/cache/cache.js";
import { platformVersions } from "../../crawler/local/platform.js";
import type { Inputs } from "../../publish/model/request.js";
import { dependencies } from "../installation.js";

/** What decides every binding: the converter's code and the platform's typings. */
export type SharedInputs = Pick<Inputs, "converter" | "platform">;

let inputs: SharedInputs | undefined;
let pipeline: string | undefined;

export function sharedInputs(): SharedInputs {
  return (inputs ??= {
    converter: hashOfCode("converter", /^verify\//),
    platform: hashOf(platformVersions()),
  });
}

/** Stands for all of Bindery that lies between a manifest entry and a binding's folder. */
export function pipelineHash(): string {
  return (pipeline ??= hashOf([
    sharedInputs(),
    dependencies,
    ...["common", "crawler", "converter/verify", "pipeline"].map((folder) => hashOfCode(folder)),
    hashOfCode("publish", /^(git|github|hosts)\//),
  ]));
}

function hashOfCode(folder: string, except?: RegExp): string {
  const root = fileURLToPath(new URL(`../../${folder}`, import.meta.url));
  const code = readdirSync(root, { recursive: true, encoding: "utf8" })
    .map((path) => path.replaceAll("\\", "/"))
    .filter((path) => path.endsWith(extname(import.meta.url)) && !except?.test(path))
    .sort()
    .map((path) => [path, readFileSync(join(root, path), "utf8").replaceAll("\r\n", "\n")]);
  return hashOf(code);
}
