import { columns, indent } from "../../pipeline/format/text.js";
import { totalSeconds, type Build } from "../../pipeline/build/build.js";
import { formatDiagnostic } from "../../converter/verify/diagnostics.js";
import { isClean, percent, ratio } from "./targets.js";

const messagesShown = 5;
const packagesShown = 3;

export function formatRows(builds: Build[]): string {
  const headers = [
    "Package",
    "Errors",
    "Warnings",
    "Values",
    "Members",
    "Fidelity",
    "Examples",
    "Lines",
    "Seconds",
  ];
  return columns([headers, ...builds.map(row)], 1);
}

function row(build: Build): string[] {
  const { label, verdict, error, candidate } = build;
  const { measures, files } = candidate?.binding ?? {};
  const lines = files?.reduce((sum, { text }) => sum + text.split("\n").length - 1, 0);
  const shares = [measures?.values, measures?.members, measures?.fidelity];
  return [
    label,
    String(verdict?.errors.length ?? (error === undefined ? "-" : "failed")),
    String(verdict?.warnings.length ?? "-"),
    ...shares.map((share) => (share ? percent(ratio(share)) : "-")),
    measures?.examples ? `${measures.examples.kept} of ${measures.examples.total}` : "-",
    String(lines ?? "-"),
    totalSeconds(build).toFixed(1),
  ];
}

export function formatFailures(builds: Build[]): string {
  return builds
    .filter((build) => !isClean(build))
    .map((build) => `${build.label}\n${indent(causes(build))}`)
    .join("\n\n");
}

/** Shows the first message of each error code before any repeats. */
function causes({ verdict, trace, error = "", warnings }: Build): string {
  const messages = verdict ? [...verdict.errors, ...verdict.warnings] : [];
  if (messages.length === 0) return trace ?? (error || warnings.slice(0, messagesShown).join("\n"));
  const firsts = [...new Set(messages.map(({ code }) => code))].flatMap(
    (code) => messages.find((message) => message.code === code) ?? [],
  );
  return [...new Set([...firsts, ...messages])]
    .slice(0, messagesShown)
    .map(formatDiagnostic)
    .join("\n");
}

export function formatLosses(builds: Build[]): string {
  const kinds = new Map<string, { name: string; amount: number }[]>();
  for (const { name, candidate } of builds) {
    for (const [kind, amount] of Object.entries(candidate?.binding.measures.losses ?? {})) {
      kinds.set(kind, [...(kinds.get(kind) ?? []), { name, amount }]);
    }
  }
  if (kinds.size === 0) return "No losses.";
  const rows = Array.from(kinds, ([kind, places]) => ({
    kind,
    places: places.sort((a, b) => b.amount - a.amount),
    total: places.reduce((sum, { amount }) => sum + amount, 0),
  }))
    .sort((a, b) => b.total - a.total)
    .map(({ kind, places, total }) => {
      const most = places.slice(0, packagesShown).map(({ name, amount }) => `${name} ${amount}`);
      return [kind, most.join(", "), String(places.length), String(total)];
    });
  return columns([["Loss", "Most in", "Packages", "Count"], ...rows], 2);
}
