import semver from "semver";
import { isPackageName } from "./package-name.js";

export interface PackageSpec {
  name: string;
  range: string;
}

/** Splits `name` or `name@range`. It validates neither part. */
export function splitSpec(spec: string): PackageSpec {
  const at = spec.indexOf("@", 1);
  if (at < 0) return { name: spec.trim(), range: "latest" };
  return { name: spec.slice(0, at).trim(), range: spec.slice(at + 1).trim() };
}

/** Why this is not a package in a registry, with the likely fix. */
export function specProblem({ name, range }: PackageSpec): string | undefined {
  return nameProblem(name) ?? rangeProblem(range);
}

export function nameProblem(name: string): string | undefined {
  if (isPackageName(name)) return undefined;
  return `${JSON.stringify(name)} is not the name of an npm package. ${nameFix(name)}`;
}

export function rangeProblem(range: string): string | undefined {
  if (range === "") return "The version is empty. Give a range such as ^1.2, or leave it out.";
  // npm takes `1.2.3.4` for a tag, but it is far more likely a mistyped version.
  if (semver.validRange(range) !== null || /^(?!v\d)[a-z][\w.-]*$/i.test(range)) return undefined;
  const fix = /[:/\\]/.test(range)
    ? "Only registry versions are accepted, not git, URL, file or alias specs."
    : "Write it like 1.2.3, ^1.2, >=1 <3 or next.";
  return `${JSON.stringify(range)} is not a version, a range or a tag. ${fix}`;
}

function nameFix(name: string): string {
  if (/^[./~\\]|:/.test(name)) return "Only registry packages are accepted, not paths or URLs.";
  const [, spaced, version] = /^(\S+)\s+([v^~<>=]*\d.*)$/.exec(name) ?? [];
  if (spaced && version) return `Did you mean "${spaced}@${version}"?`;
  if (/[\s,]/.test(name)) return 'Give each package its own line, starting with "- ".';
  if (name.includes("@", 1)) return 'Put the range under "version".';
  const [, owner, subpath] = /^(@[^/]+\/[^/]+|[^@/]+)\/(.+)$/.exec(name) ?? [];
  if (owner && subpath) {
    const scoped = isPackageName(`@${name}`) ? `"@${name}", or ` : "";
    return `Did you mean ${scoped}"${owner}" with entries: ["./${subpath}"]?`;
  }
  return "A name looks like chalk or @scope/name.";
}
