import validate from "validate-npm-package-name";

/** Also a name that npm no longer gives out, such as one with capitals. */
export function isPackageName(name: string): boolean {
  return validate(name).validForOldPackages;
}
