import type { NpmFacts } from "../model/request.js";

/** `dotnet pack` fails or warns on an identifier that is deprecated or unknown to it. */
const packableLicenses = new Set([
  ...["0BSD", "Apache-2.0", "Artistic-2.0", "BlueOak-1.0.0", "BSD-2-Clause", "BSD-3-Clause"],
  ...["BSL-1.0", "CC0-1.0", "EPL-2.0", "ISC", "MIT", "MIT-0", "MPL-2.0", "Unlicense", "Zlib"],
  ...["AGPL-3.0", "GPL-2.0", "GPL-3.0", "LGPL-2.1", "LGPL-3.0"].flatMap((name) => [
    `${name}-only`,
    `${name}-or-later`,
  ]),
]);

/** A binding is derived from the package's typings, so it carries the package's licence. */
export function licenseExpression({ license = "" }: NpmFacts): string | undefined {
  const expression = license.replace(/^\((.*)\)$/, "$1");
  const known = expression.split(/ (?:OR|AND) /).every((name) => packableLicenses.has(name));
  return known ? expression : undefined;
}

export function npmUrl({ name, version }: Pick<NpmFacts, "name" | "version">): string {
  return `https://www.npmjs.com/package/${name}/v/${version}`;
}

/** The web address of the package's source, if it needs no escaping in Markdown or XML. */
export function sourceUrl({ repository = "" }: Pick<NpmFacts, "repository">): string | undefined {
  const url = repository
    .replace(/#.*$/s, "")
    .replace(/\.git$/, "")
    .replace(/^(?:github:)?([\w-]+\/[\w.-]+)$/, "https://github.com/$1")
    .replace(/^gitlab:/, "https://gitlab.com/")
    .replace(/^bitbucket:/, "https://bitbucket.org/")
    .replace(/^git@([\w.-]+):/, "https://$1/")
    .replace(/^(?:git\+)?(?:git|ssh|https?):\/\/(?:[^@/]*@)?/, "https://");
  return /^https:\/\/[\w.-]+(:\d+)?(\/[\w.~-]+)*\/?$/.test(url) ? url : undefined;
}
