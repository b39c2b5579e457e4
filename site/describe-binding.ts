import { creditFor, installLines } from "../publish/files/binding-readme.js";
import { firstCalls } from "../publish/files/first-calls.js";
import { packageToInstall } from "../publish/model/npm-package.js";
import { npmUrl, sourceUrl } from "../publish/files/package-metadata.js";
import { lossesByKind } from "../publish/report/overview.js";
import { oneLine } from "../publish/report/plain-text.js";
import type { BindingDetails, BindingSummary } from "./page-data.js";
import { readReleases, readSentence } from "./prose.js";
import type { PublishedBinding } from "./read-monorepo.js";

const platformDescriptions = new Map([
  ["Es", "JavaScript's standard library"],
  ["Dom", "The browser's DOM and web APIs"],
  ["Node", "Node's modules and globals"],
]);

export function summarize({ id, record, mappings }: PublishedBinding): BindingSummary {
  const { version, npm, measures, platform } = record;
  const description = platform ? platformDescriptions.get(id.replace(/.*\./, "")) : npm.description;
  return {
    id,
    version,
    href: `binding/${id}.html`,
    title: platform ? id : npm.name,
    description: oneLine(description ?? "", 300),
    platform,
    npm: { name: npm.name, version: npm.version },
    values: measures.values,
    members: measures.members,
    fidelity: measures.fidelity,
    examples: measures.examples ?? { kept: 0, total: 0 },
    lossCount: lossesByKind(measures).reduce((sum, { count }) => sum + count, 0),
    mappingCount: mappings.length,
  };
}

export function detailsOf(binding: PublishedBinding): BindingDetails {
  const { id, record, mappings, changelog, examples } = binding;
  const { npm, platform, compiler, measures } = record;
  // `parseRecord` does not check the range, because no run reads it.
  const range = typeof npm.range === "string" ? npm.range : npm.version;
  return {
    npmUrl: npmUrl(npm),
    sourceUrl: sourceUrl(npm),
    license: npm.license && oneLine(npm.license, 60),
    compiler: compiler ?? undefined,
    install: installLines(
      id,
      platform ? undefined : packageToInstall({ npm: { ...npm, range }, binding: record }),
    ),
    usage: firstCalls(id, mappings, npm.name),
    shownExamples: examples.flatMap((each) =>
      each.isShown ? { credit: creditFor(each, npm), fsharp: each.fsharp } : [],
    ),
    losses: lossesByKind(measures).map(({ meaning = "", ...loss }) => ({
      ...loss,
      meaning: readSentence(meaning),
    })),
    releases: readReleases(changelog),
  };
}
