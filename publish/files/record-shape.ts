import semver from "semver";
import type { BindingRecord } from "./binding-record.js";
import { isObject, isTextList } from "./versioned-json.js";

type Check = (value: unknown) => boolean;

const text: Check = (value) => typeof value === "string";
const number: Check = (value) => typeof value === "number";
const optional =
  (check: Check): Check =>
  (value) =>
    value === undefined || check(value);
const listOf =
  (check: Check): Check =>
  (value) =>
    Array.isArray(value) && value.every(check);
const having =
  (keys: Record<string, Check>): Check =>
  (value) =>
    isObject(value) && Object.entries(keys).every(([key, check]) => check(value[key]));

const share = having({ kept: number, total: number });

const checks: Partial<Record<keyof BindingRecord, Check>> = {
  version: (value) => typeof value === "string" && semver.valid(value) === value,
  npm: having({
    name: text,
    version: text,
    description: optional(text),
    license: optional(text),
    repository: optional(text),
  }),
  sources: listOf(having({ name: text, version: text })),
  fingerprint: text,
  inputs: optional(having({ entries: isTextList })),
  crawl: optional(having({ lookups: isTextList, hash: text, dependencies: isTextList })),
  compiler: optional((value) => value === null || text(value)),
  references: isTextList,
  nuget: optional(listOf(having({ id: text, version: text }))),
  shipsWith: optional(having({ majors: isObject })),
  files: isTextList,
  changes: optional(having({ bump: text, regressions: number })),
  measures: having({ values: share, members: share, fidelity: share, losses: isObject }),
  notes: optional(
    having({
      converter: optional(isTextList),
      others: optional(isTextList),
      overrides: optional(
        having({ problems: isTextList, idleMaps: listOf(having({ path: text })) }),
      ),
      brokenFiles: optional(listOf(having({ file: text, errors: isTextList }))),
    }),
  ),
};

/** The first key of a `binding.json` that Bindery could not work with. */
export function malformedKey(record: Record<string, unknown>): string | undefined {
  return Object.entries(checks).find(([key, isValid]) => !isValid(record[key]))?.[0];
}
