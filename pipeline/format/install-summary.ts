import type { InstalledPackage, InstallResult } from "../install/install-result.js";
import { columns, counted, indent, printable, shortPath } from "./text.js";

export function formatInstallSummary({ isChanged, packages, projects }: InstallResult): string {
  const having = (...statuses: InstalledPackage["status"][]): InstalledPackage[] =>
    packages.filter(({ status }) => statuses.includes(status));
  const changed = having("new", "updated", "removed");
  const bound = counted(having("new", "updated", "unchanged").length, "package");
  const isQuiet = !isChanged && having("failed").length === 0;
  const sections = [
    columns(changed.map(({ status, name, version, id }) => [status, `${name}@${version}`, id])),
    ...packages.map(({ report }) =>
      report ? `${report.start}\nThe full report is ${shortPath(report.path)}.` : "",
    ),
    ...having("untyped", "failed").map(
      ({ name, version, problem = "" }) => `${name}@${version} is not bound.\n${indent(problem)}`,
    ),
    [
      ...projects.flatMap(({ path, isNew }) =>
        isNew ? `Added the import to ${shortPath(path)}.` : [],
      ),
      isQuiet ? `Up to date, with ${bound}.` : `F# can call ${bound}.`,
    ].join("\n"),
  ];
  return `${printable(sections.filter(Boolean).join("\n\n"))}\n`;
}
