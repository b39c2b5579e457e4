// A binding that left the manifest, or whose ID changed, gets a branch that deletes its folder.
import { groupBy } from "../../common/collections.js";
import { changelogFile, recordFile, reportFile, splitBindingPath } from "../files/layout.js";
import { retireBranch } from "../model/branch-names.js";
import type { Deferred } from "../model/plan.js";
import type { Policy } from "../model/review-settings.js";
import type { Monorepo } from "../monorepo/monorepo.js";
import { digest } from "../planning/content-digest.js";
import { reachable } from "../planning/group-changes.js";
import { upkeepLabels } from "../planning/labels.js";
import type { Wanted } from "../planning/propose.js";
import { blocks, code, table } from "../report/markdown.js";
import { counted, someOf } from "../report/plain-text.js";
import { proposeEdits } from "./propose-edits.js";

const rowsShown = 100;

export function proposeRetirements(
  monorepo: Monorepo,
  policies: Record<string, Policy>,
  isDropped: (id: string) => boolean,
): { wanted: Wanted[]; waiting: Deferred[] } {
  const wanted: Wanted[] = [];
  const waiting: Deferred[] = [];
  for (const bindings of linkedSets(monorepo, isDropped)) {
    const [first, ...others] = bindings;
    const successors = new Map(bindings.map((id) => [id, successorOf(monorepo, policies, id)]));
    const more = others.length > 0 ? `, with ${counted(others.length, "other binding")}` : "";
    const proposal = { branch: retireBranch(first), bindings, title: `Retire ${first}${more}` };
    const reason = whyNotYet(monorepo, successors);
    if (reason !== undefined) {
      waiting.push({ ...proposal, state: "waiting", reason });
      continue;
    }
    const paths = [...monorepo.tree.keys()].filter((path) =>
      successors.has(splitBindingPath(path)?.id ?? ""),
    );
    wanted.push(
      proposeEdits(monorepo, {
        ...proposal,
        labels: upkeepLabels("retirement"),
        content: Object.fromEntries(
          bindings.map((id) => [id, digest(["retire", monorepo.published.get(id)?.version])]),
        ),
        why: "The manifest no longer has this ID. Its versions stay on NuGet.",
        report: printRetirement(monorepo, successors, paths),
        edits: paths.map((path) => ({ path, text: null })),
      }),
    );
  }
  return { wanted, waiting };
}

/** Dropped bindings that reference each other go together, so that what is left always builds. */
function linkedSets(
  { published }: Monorepo,
  isDropped: (id: string) => boolean,
): [string, ...string[]][] {
  const links = new Map(
    [...published.keys()]
      .filter(isDropped)
      .sort()
      .map((id) => [id, [] as string[]]),
  );
  for (const [id, own] of links) {
    for (const other of published.get(id)?.references.filter((each) => links.has(each)) ?? []) {
      own.push(other);
      links.get(other)?.push(id);
    }
  }
  const firstOf = new Map<string, string>();
  for (const id of links.keys()) {
    if (!firstOf.has(id)) for (const member of reachable(id, links)) firstOf.set(member, id);
  }
  return [...groupBy(links.keys(), (id) => firstOf.get(id)).values()];
}

/** The ID under which the manifest now lists the same package, or the same part of the platform. */
function successorOf(
  { published }: Monorepo,
  policies: Record<string, Policy>,
  id: string,
): string | undefined {
  const record = published.get(id);
  const part = id.slice(id.lastIndexOf("."));
  const same = Object.entries(policies).flatMap(([other, { name }]) => {
    const isSame = record?.platform
      ? name === undefined && other.endsWith(part)
      : name === record?.npm.name;
    return isSame ? other : [];
  });
  // Of two majors, the one that is still to come has taken its place.
  return same.find((other) => !published.has(other)) ?? same[0];
}

function whyNotYet(
  { published }: Monorepo,
  successors: Map<string, string | undefined>,
): string | undefined {
  for (const [id, next] of successors) {
    // An ID that differs only in case cannot be published until the old folder is gone.
    if (next !== undefined && !published.has(next) && next.toLowerCase() !== id.toLowerCase())
      return `It is proposed once ${next}, which takes the place of ${id}, is merged.`;
  }
  const users = [...published].flatMap(([id, { references }]) =>
    !successors.has(id) && references.some((other) => successors.has(other)) ? id : [],
  );
  if (users.length === 0) return undefined;
  return `It is proposed once nothing references it. Merge the update of ${someOf(users, 8)} first.`;
}

function printRetirement(
  { published }: Monorepo,
  successors: Map<string, string | undefined>,
  paths: string[],
): string {
  const rows = Array.from(successors, ([id, next]) => [
    id,
    published.get(id)?.version ?? "",
    next ?? "Nothing",
  ]);
  const handWritten = paths.filter((path) => {
    const { id = "", file = "" } = splitBindingPath(path) ?? {};
    const generated = [recordFile, changelogFile, reportFile, ...(published.get(id)?.files ?? [])];
    return !generated.includes(file);
  });
  const hasSuccessor = [...successors.values()].some(Boolean);
  return blocks(
    `**Retirement:** this deletes the folder of ${counted(rows.length, "binding")} that the manifest no longer has.`,
    handWritten.length > 0 &&
      `**Check before merging:** it also deletes ${counted(handWritten.length, "hand-written file")}: ` +
        `${someOf(handWritten.map(code), rowsShown)}.` +
        (hasSuccessor
          ? ` Move them to the new binding's folder with ${code("git mv")}, and change the namespace in them.`
          : ""),
    table(["Binding", "Last version", "Takes its place"], rows.slice(0, rowsShown)),
    rows.length > rowsShown && `… and ${rows.length - rowsShown} more.`,
    "Released versions stay on NuGet, and apps that use them keep working, but get no more updates. " +
      "After merging, tell their authors: on nuget.org, under **Manage package > Deprecation**, mark " +
      `all versions as legacy${hasSuccessor ? `, and name the new ID as the alternate package. An app moves by changing its package reference and its ${code("open")} lines` : ""}.`,
    "To keep a binding up to date, put it back in the manifest. To keep its folder as it is, close the pull request.",
  );
}
