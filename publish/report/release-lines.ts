// The words for the facts about an npm release, which lead its report.
import { typesName } from "../../common/types-packages.js";
import type { ReleaseFact } from "../diff/release-facts.js";
import { sourceUrl } from "../files/package-metadata.js";
import { blocks } from "./markdown.js";
import { someOf } from "./plain-text.js";
import type { ReportedBinding } from "./reported-binding.js";
import type { Style } from "./style.js";

const namesShown = 8;

/** The facts that a verdict of "Compatible" would hide, in a few words each. */
const cautions: Partial<Record<ReleaseFact["kind"], string>> = {
  "npm-major": "another npm major",
  downgrade: "a downgrade",
  license: "a changed licence",
  deprecated: "a deprecated release",
};

export function releaseCautions({ update }: ReportedBinding): string[] {
  return (update?.facts ?? []).flatMap(({ kind }) => cautions[kind] ?? []);
}

/** Leads a report on several bindings, whose own sections may be far down or cut. */
export function releasesCaution(bindings: ReportedBinding[]): string | false {
  const items = bindings.flatMap((each) =>
    releaseCautions(each).map((words) => `${words} in ${each.id}`),
  );
  return items.length > 0 && `**Check before merging:** ${someOf(items, namesShown)}.`;
}

export function releaseLines({ npm, update }: ReportedBinding, style: Style): string {
  const facts = update?.facts ?? [];
  const dependencies = facts.flatMap((fact) =>
    fact.kind === "dependency" ? sourceChange(fact, style) : [],
  );
  const typings = npm.sources.find(({ name }) => name === typesName(npm.name));
  const hasOldTypings =
    update !== undefined &&
    update.previous.npm.version !== npm.version &&
    !facts.some(({ kind }) => kind === "typings");
  return blocks(
    ...facts.map((fact) => sentenceFor(fact, style)),
    hasOldTypings &&
      typings !== undefined &&
      `Both versions are bound from ${style.code(`${typings.name} ${typings.version}`)}, which shows nothing of what the release changed.`,
    dependencies.length > 0 && `Dependencies with typings: ${someOf(dependencies, namesShown)}.`,
  );
}

function sentenceFor(fact: ReleaseFact, style: Style): string | false {
  const { code, strong } = style;
  const license = (name: string | null): string => (name === null ? "none stated" : code(name));
  switch (fact.kind) {
    case "npm-major":
      return `${strong("Another npm major.")} Apps have to install ${code(`^${fact.after}`)}, whose behaviour may differ where its types do not.`;
    case "downgrade":
      return `${strong("A downgrade.")} The published binding is for the later ${code(fact.before)}.`;
    case "license":
      return `${strong("The licence changed:")} ${license(fact.before)} → ${license(fact.after)}.`;
    case "deprecated":
      return `${strong("This release is deprecated:")} ${code(fact.message)}`;
    case "entries-removed":
      return `Entry points that went away: ${someOf(fact.subpaths.map(code), namesShown)}.`;
    case "entries-added":
      return `New entry points: ${someOf(fact.subpaths.map(code), namesShown)}.`;
    case "typings":
      return `Its typings changed: ${sourceChange(fact, style)}.`;
    case "dependency":
      return false;
  }
}

function sourceChange(
  { name, before, after }: ReleaseFact & { kind: "typings" | "dependency" },
  { code }: Style,
): string {
  if (before !== null && after !== null) return code(`${name} ${before} → ${after}`);
  return `${code(`${name} ${before ?? after ?? ""}`)} ${before === null ? "is new" : "is no longer read"}`;
}

/** Where to read what the authors changed. Tags have no fixed form, so npm compares the tarballs. */
export function upstreamLinks(
  { npm, update }: ReportedBinding,
  { code, link }: Style,
): string | false {
  const before = update?.previous.npm;
  if (before?.name !== npm.name || before.version === npm.version) return false;
  const [, repository, host] =
    /^(https:\/\/(github|gitlab)\.com\/[^/]+\/[^/]+)/.exec(sourceUrl(npm) ?? "") ?? [];
  const command = code(
    `npm diff --diff=${npm.name}@${before.version} --diff=${npm.name}@${npm.version}`,
  );
  const notes = repository && `${repository}${host === "gitlab" ? "/-" : ""}/releases`;
  return `Upstream: ${notes ? `${link("release notes", notes)}, or ` : ""}${command}.`;
}
