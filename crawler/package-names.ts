import { isPackageName } from "../manifests/package-name.js";

/** `@scope/name` is `@types/scope__name`. */
export function typesName(name: string): string {
  return `@types/${name.replace(/^@(.+)\//, "$1__")}`;
}

/** The package that an `@types` package describes; any other name as it is. */
export function runtimeName(name: string): string {
  if (!name.startsWith("@types/")) return name;
  return name.slice("@types/".length).replace(/^(.+?)__/, "@$1/");
}

export function isRelative(specifier: string): boolean {
  return /^\.\.?([/\\]|$)/.test(specifier);
}

/** `date-fns/locale` is `./locale` of `date-fns`. Undefined for what names no package. */
export function splitSpecifier(specifier: string): { name: string; subpath: string } | undefined {
  const [, name = "", rest = ""] = /^((?:@[^/]+\/)?[^/]+)(.*)$/.exec(specifier) ?? [];
  return isPackageName(name) ? { name, subpath: `.${rest}` } : undefined;
}
