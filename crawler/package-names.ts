import { isPackageName } from "../manifests/package-name.js";

export { runtimeName, typesName } from "../common/types-packages.js";

export function isRelative(specifier: string): boolean {
  return /^\.\.?([/\\]|$)/.test(specifier);
}

/** `date-fns/locale` is `./locale` of `date-fns`. Undefined for what names no package. */
export function splitSpecifier(specifier: string): { name: string; subpath: string } | undefined {
  const [, name = "", rest = ""] = /^((?:@[^/]+\/)?[^/]+)(.*)$/.exec(specifier) ?? [];
  return isPackageName(name) ? { name, subpath: `.${rest}` } : undefined;
}
