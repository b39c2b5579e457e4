// The parts of `binding.json` that Bindery relies on. Other keys are allowed and kept, since a
// later version may add some without changing the format.
import semver from "semver";
import * as v from "valibot";
import { lostExample } from "./examples-file.js";

const text = v.string();
const texts = v.array(text);
const anyObject = v.object({});
const share = v.object({ kept: v.number(), total: v.number() });

const recordSchema = v.object({
  version: v.pipe(
    text,
    v.check((version) => semver.valid(version) === version),
  ),
  npm: v.object({
    name: text,
    version: text,
    description: v.optional(text),
    license: v.optional(text),
    deprecated: v.optional(text),
    repository: v.optional(text),
  }),
  sources: v.array(v.object({ name: text, version: text })),
  fingerprint: text,
  inputs: v.optional(v.object({ entries: texts })),
  crawl: v.optional(v.object({ lookups: texts, hash: text, dependencies: texts })),
  compiler: v.nullish(text),
  references: texts,
  nuget: v.optional(v.array(v.object({ id: text, version: text }))),
  shipsWith: v.optional(v.object({ majors: anyObject })),
  files: texts,
  changes: v.optional(v.object({ bump: text, regressions: v.number() })),
  measures: v.object({
    values: share,
    entryPoints: v.optional(share),
    members: share,
    fidelity: share,
    examples: v.optional(v.object({ ...share.entries, untranslated: v.number() })),
    losses: anyObject,
  }),
  notes: v.optional(
    v.object({
      converter: v.optional(texts),
      others: v.optional(texts),
      overrides: v.optional(
        v.object({ problems: texts, idleMaps: v.array(v.object({ path: text })) }),
      ),
      brokenFiles: v.optional(v.array(v.object({ file: text, errors: texts }))),
      lostExamples: v.optional(v.array(lostExample)),
    }),
  ),
});

/** The first top-level key that is missing or has the wrong shape, if any. */
export function malformedKey(record: Record<string, unknown>): string | undefined {
  const { issues } = v.safeParse(recordSchema, record, { abortEarly: true });
  return issues && String(issues[0].path?.[0].key);
}
