// A step of `npm run build`.
import { writeFile } from "node:fs/promises";
import { builtBundles, bundleSources } from "./bundle.js";

await writeFile(builtBundles, JSON.stringify(await bundleSources()));
