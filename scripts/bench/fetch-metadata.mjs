// The baseline for a run with no changes: it fetches the named packages' metadata, and no more.
import process from "node:process";
import pLimit from "p-limit";
import fetch from "npm-registry-fetch";
import { loadNpmOptions } from "../../dist/crawler/registry/npm-config.js";

const npm = await loadNpmOptions(process.cwd(), process.env);
// As many at a time as the crawler.
await pLimit(12).map(process.argv.slice(2), async (name) => {
  const options = { ...npm, cache: undefined, spec: `${name}@latest` };
  await fetch.json(`/${name.replace("/", "%2f")}`, options).catch((error) => {
    if (error.code !== "E404") throw error;
  });
});
