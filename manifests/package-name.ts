import validate from "validate-npm-package-name";

/** Also accepts names that only old packages have, such as those with capitals. */
export function isPackageName(name: string): boolean {
  return validate(name).validForOldPackages;
}
