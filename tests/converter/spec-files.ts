import { existsSync, readdirSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

const root = fileURLToPath(new URL("specs/", import.meta.url));

/** Each `specs/<topic>/<name>.d.ts`. `read("use.fs")` gives the file beside it, if there is one. */
export const specFiles = readdirSync(root).flatMap((topic) =>
  readdirSync(root + topic).flatMap((file) => {
    const name = /^(.*)\.d\.ts$/.exec(file)?.[1];
    const pathOf = (extension) => `${root}${topic}/${name}.${extension}`;
    const read = (extension) =>
      existsSync(pathOf(extension)) ? readFileSync(pathOf(extension), "utf8") : undefined;
    return name ? [{ name, pathOf, read }] : [];
  }),
);
