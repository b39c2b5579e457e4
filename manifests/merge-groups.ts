import { formatPosition, type Position, type Problem } from "./manifest-error.js";
import type { Manifest } from "./manifest.js";

/** One item of a group's list: a package's name, in which `*` stands for any text. */
export interface GroupMember {
  group: string;
  pattern: string;
  at: Position;
}

/** Each file may add to a group, and name packages that another file lists. */
export function mergeGroups(
  members: GroupMember[],
  packages: { name: string; id: string }[],
  problems: Problem[],
): Manifest["groups"] {
  const claims = new Map<string, GroupMember>();
  const groups = new Map<string, string[]>();
  for (const member of members) {
    const { group, pattern, at } = member;
    const matching = packages.filter(({ name }) => matches(pattern, name));
    if (matching.length === 0) {
      const message = `"${pattern}" matches no package. List one under "packages", or take it out of the group.`;
      problems.push({ at, message });
    }
    for (const { name, id } of matching) {
      const first = claims.get(name);
      if (!first) {
        claims.set(name, member);
        groups.set(group, [...(groups.get(group) ?? []), id]);
      } else if (first.group !== group) {
        const message = `${name} is already in the group "${first.group}" (${formatPosition(first.at)}). A package can be in only one.`;
        problems.push({ at, message });
      }
    }
  }
  return groups.size === 0 ? undefined : Object.fromEntries(groups);
}

/** Without a regular expression, which many stars would make slow. */
function matches(pattern: string, name: string): boolean {
  const [first = "", ...middle] = pattern.split("*");
  const last = middle.pop();
  if (last === undefined) return name === pattern;
  if (!name.startsWith(first)) return false;
  let rest = name.slice(first.length);
  for (const part of middle) {
    if (!rest.includes(part)) return false;
    rest = rest.slice(rest.indexOf(part) + part.length);
  }
  return rest.endsWith(last);
}
