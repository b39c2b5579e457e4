import { formatPosition, type Position, type Problem } from "./manifest-error.js";
import type { Manifest, ManifestPackage } from "./manifest.js";
import type { Schedule } from "./schedule.js";

/** One item of a group's list: a package's name, in which `*` stands for any text. */
export interface GroupMember {
  group: string;
  pattern: string;
  /** Its group's, if this file gives one. */
  schedule?: Schedule;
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
      const first = claims.get(id);
      if (!first) {
        claims.set(id, member);
        groups.set(group, [...(groups.get(group) ?? []), id]);
      } else if (first.group !== group) {
        const message = `${name} is already in the group "${first.group}" (${formatPosition(first.at)}). A package can be in only one.`;
        problems.push({ at, message });
      }
    }
  }
  return groups.size === 0 ? undefined : Object.fromEntries(groups);
}

/** Gives each package that has no schedule of its own that of its group. */
export function withGroupSchedules<T extends Pick<ManifestPackage, "id" | "schedule">>(
  packages: T[],
  groups: Manifest["groups"],
  members: GroupMember[],
  problems: Problem[],
): T[] {
  const schedules = new Map<string, Schedule>();
  for (const [group, ids] of Object.entries(groups ?? {})) {
    const [first, ...rest] = members.filter((each) => each.group === group && each.schedule);
    if (!first?.schedule) continue;
    for (const id of ids) schedules.set(id, first.schedule);
    const other = rest.find(({ schedule }) => schedule !== first.schedule);
    const message = `The group "${group}" has another schedule at ${formatPosition(first.at)}. Set it once.`;
    if (other) problems.push({ at: other.at, message });
  }
  return packages.map((entry) => {
    const schedule = entry.schedule ?? schedules.get(entry.id);
    return schedule ? { ...entry, schedule } : entry;
  });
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
