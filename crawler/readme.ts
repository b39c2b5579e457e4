import type { Typings } from "../common/typings.js";
import { CrawlError } from "./crawl-error.js";
import { label, type Package } from "./package.js";
import { maskSecrets } from "./scan/mask-secrets.js";

export const readmeNames = ["md", "markdown", "MD"].flatMap((extension) =>
  ["README", "Readme", "ReadMe", "readme"].map((stem) => `${stem}.${extension}`),
);

/** One that is too large to read is left out, since a binding does not need it. */
export function readReadme(pkg: Package): Pick<Typings, "readme"> {
  const name = readmeNames.find((each) => pkg.fileExists(`${pkg.directory}/${each}`));
  try {
    const text = name && pkg.readFile(`${pkg.directory}/${name}`);
    return text ? { readme: { path: `/${label(pkg)}/${name}`, text: maskSecrets(text) } } : {};
  } catch (error) {
    if (error instanceof CrawlError && error.kind === "too-large") return {};
    throw error;
  }
}
