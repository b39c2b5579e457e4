import { lossCatalogue } from "../converter/model/losses.js";
import { compareText } from "../common/collections.js";
import { installLines, usageLines } from "../publish/files/binding-readme.js";
import { npmUrl, sourceUrl } from "../publish/files/package-metadata.js";
import { oneLine } from "../publish/report/plain-text.js";
import type { BindingDetails, BindingSummary } from "./page-data.js";
import { readReleases, readSentence } from "./prose.js";
import type { PublishedBinding } from "./read-monorepo.js";

const meanings = new Map<string, string>(Object.entries(lossCatalogue));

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
    lossCount: lossesOf(record).reduce((sum, { count }) => sum + count, 0),
    mappingCount: mappings.length,
  };
}

export function detail({ id, record, mappings, changelog }: PublishedBinding): BindingDetails {
  const { npm, platform, compiler } = record;
  // A run never reads the range back, so nothing has checked it.
  const range = typeof npm.range === "string" ? npm.range : npm.version;
  return {
    npmUrl: npmUrl(npm),
    sourceUrl: sourceUrl(npm),
    license: npm.license && oneLine(npm.license, 60),
    compiler: compiler ?? undefined,
    install: installLines(id, platform ? undefined : { name: npm.name, range }),
    usage: usageLines(id, mappings, npm.name),
    losses: lossesOf(record),
    releases: readReleases(changelog),
  };
}

/** The commonest kind first. */
function lossesOf({ measures }: PublishedBinding["record"]): BindingDetails["losses"] {
  return Object.entries(measures.losses)
    .filter(([, count]) => Number.isInteger(count) && count > 0)
    .sort(([kindA, a], [kindB, b]) => b - a || compareText(kindA, kindB))
    .map(([kind, count]) => ({ kind, count, meaning: readSentence(meanings.get(kind) ?? "") }));
}
