import type { KnownPullRequest } from "../backends/backend.js";
import { shellWord } from "../backends/report-files.js";
import { oneLine } from "../report/plain-text.js";
import type { BindingResult, DashboardFacts, Outcome } from "../model/plan.js";
import { code } from "../report/markdown.js";
import { type Entry, readEntries } from "./dashboard-body.js";

const causeLines = 4;

/** The dashboard's lines after a run. `earlier` is its previous body. */
export function dashboardEntries(
  outcome: Outcome,
  facts: DashboardFacts,
  open: KnownPullRequest[],
  earlier: string,
): Entry[] {
  const results = new Map([...outcome.platform, ...outcome.packages].map((one) => [one.id, one]));
  const listed = facts.listed && new Set(facts.listed);
  const isKnown = (id: string): boolean => (results.get(id)?.status ?? "failed") !== "failed";
  // Old lines stay for a binding that failed or that `--only` left out, as its state is unknown.
  const carriedOver = readEntries(earlier).filter(({ section, id }) =>
    results.has(id) ? !isKnown(id) && section !== "failing" : (listed?.has(id) ?? true),
  );
  const about = (section: Entry["section"], ids: string[], text: string): Entry[] =>
    ids.flatMap((id) => {
      const result = results.get(id);
      return result && isKnown(id)
        ? [{ section, id, text: `${packageName(result)}: ${text}` }]
        : [];
    });

  return [
    ...outcome.notices.map((text): Entry => ({ section: "attention", text: oneLine(text, 1000) })),
    ...[...results.values()].flatMap((result) => {
      const only = outcome.platform.includes(result) ? [] : ["--only", result.name];
      return failure(result, [...(facts.runFlags ?? []), "--dry-run", ...only]);
    }),
    ...open.map(({ number, title }): Entry => {
      const why = outcome.pullRequests.find((each) => each.number === number)?.notMerged;
      return {
        section: "open",
        text: `${code(title)}: #${number}${why ? `. Not merged: ${why}` : ""}`,
      };
    }),
    ...outcome.pullRequests.flatMap(({ action, bindings, branch, number, reason = "" }) => {
      const holder = number === undefined ? code(branch) : `#${number}`;
      return action === "hold" ? about("waiting", bindings, `Held by ${holder}. ${reason}`) : [];
    }),
    ...outcome.deferred.flatMap(({ state, bindings, title, reason }) =>
      bindings.some((id) => results.has(id))
        ? about(state, bindings, reason)
        : { section: state, text: `${code(title)}: ${reason}` },
    ),
    ...(facts.newerMajors ?? [])
      .filter(({ id }) => isKnown(id))
      .map(({ id, range, ...release }): Entry => {
        return {
          section: "majors",
          id,
          text: `${packageName(release)} is outside the manifest's ${code(range)}.`,
        };
      }),
    ...(facts.youngReleases ?? [])
      .filter(({ id }) => isKnown(id))
      .map(({ id, due, ...release }): Entry => {
        const time = `${due.slice(0, 16).replace("T", " ")} UTC`;
        const text = `${packageName(release)}: It reaches \`minimumReleaseAge\` at ${time}.`;
        return { section: "waiting", id, text };
      }),
    ...outcome.dropped.map((id): Entry => {
      return {
        section: "dropped",
        text: `${code(id)} stays published until its retirement is merged.`,
      };
    }),
    ...carriedOver,
  ];
}

function packageName({ name, version }: Pick<BindingResult, "name" | "version">): string {
  return code(version === undefined ? name : `${name}@${version}`);
}

function failure(result: BindingResult, flags: string[]): Entry[] {
  if (result.error === undefined) return [];
  const cause = result.error.split("\n").filter((line) => line.trim() !== "");
  const command = ["bindery", "run", ...flags].map(shellWord).join(" ");
  const lines = [
    packageName(result),
    ...cause.slice(0, causeLines).map(code),
    ...(cause.length > causeLines ? ["…"] : []),
    `Reproduce with ${code(command)}`,
  ];
  return [{ section: "failing", id: result.id, text: lines.join("<br>") }];
}
