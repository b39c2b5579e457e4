import semver from "semver";

/** `^1.2.0` becomes `gte 1.2.0 lt 2.0.0`. */
export function femtoRange(range: string): string {
  return new semver.Range(range).set.map((all) => all.map(bound).join(" ")).join(" || ");
}

function bound({ operator, value, semver: version }: semver.Comparator): string {
  if (value === "") return "gte 0.0.0";
  switch (operator) {
    case ">=":
      return `gte ${version.version}`;
    case ">":
      return `gt ${version.version}`;
    case "<":
      return `lt ${version.version.replace(/-0$/, "")}`;
    case "<=":
      // Femto misreads `lte`.
      return `lt ${new semver.SemVer(version.version).inc("patch").version}`;
    default:
      return version.version;
  }
}
