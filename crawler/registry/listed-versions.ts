import semver from "semver";
import { cached, compareText, groupBy } from "../../common/collections.js";
import { splitSpec } from "../../manifests/package-spec.js";

/** The version of each package of a manifest, by name, or by `name@range` if it is listed twice. */
export type Listed = ReadonlyMap<string, string>;

export interface ListedVersion {
  key: string;
  version: string;
}

const indexes = new WeakMap<Listed, Map<string, ListedVersion[]>>();

/** Newest first. `listed` must not change after the first call. */
export function listedVersions(listed: Listed, name: string): ListedVersion[] {
  const index = cached(indexes, listed, () => {
    const all = Array.from(listed, ([key, version]) => ({ key, version }));
    all.sort((a, b) => semver.rcompare(a.version, b.version) || compareText(a.key, b.key));
    return groupBy(all, ({ key }) => splitSpec(key).name);
  });
  return index.get(name) ?? [];
}
