// The file that a shard writes for each binding, and the schema that the publish stage checks.
import * as v from "valibot";
import type {
  Mapping,
  Measures,
  Modifier,
  OverrideOutcome,
} from "../../converter/model/binding.js";
import type { LossKind } from "../../converter/model/losses.js";
import { compiledExample, lostExample } from "../../publish/files/examples-file.js";
import type { BindingContents, Candidate, Inputs } from "../../publish/publish.js";
import type { Build, Timings } from "../build/build.js";

/** The npm package and its version are not in it: the publish stage takes those from the plan. */
export interface ShardResult extends Pick<Build, "error" | "warnings" | "timings"> {
  /** The plan's ID. */
  plan: string;
  converted?: Converted;
}

type Converted = Pick<
  Candidate,
  | "binding"
  | "links"
  | "fingerprint"
  | "inputs"
  | "compiler"
  | "brokenFiles"
  | "examples"
  | "lostExamples"
>;

/** With `satisfies`, a key that is added to `T` and not to its schema is a compile error. */
type EveryKeyOf<T> = Record<keyof T, unknown>;

const text = v.string();
const texts = v.array(text);
const amount = v.pipe(v.number(), v.finite("must be finite"), v.minValue(0, "must be >= 0"));
const matching = <T extends string = string>(pattern: RegExp): v.GenericSchema<string, T> =>
  v.pipe(
    text,
    v.regex(pattern, `must match ${String(pattern)}`),
    v.transform((match) => match as T),
  );
/** For an object with no required key, which valibot would also take an array for. */
const notArray = <T>(schema: v.GenericSchema<unknown, T>): v.GenericSchema<unknown, T> =>
  v.pipe(
    v.unknown(),
    v.check((value) => !Array.isArray(value), "must be object"),
    schema,
  );

const hash = matching(/^[0-9a-f]{32}$/);
const word = /^[a-z][a-z-]*$/;
const share = v.object({ kept: amount, total: amount });

const mapping = v.object({
  path: text,
  kind: v.picklist(["value", "type", "member"]),
  typescript: text,
  fsharp: v.nullable(text),
  interop: v.optional(text),
  modifiers: v.optional(v.array(matching<Modifier>(word))),
  from: v.optional(text),
  doc: v.optional(text),
  losses: v.array(matching<LossKind>(word)),
} satisfies EveryKeyOf<Mapping>);

// Spans only serve to trace the compiler's errors, and the shard has done that.
const file = v.pipe(
  v.object({ name: text, text }),
  v.transform((fields) => ({ ...fields, spans: [] })),
);

const binding = v.object({
  id: text,
  files: v.array(file),
  mappings: v.array(mapping),
  references: texts,
  nuget: v.optional(v.array(v.object({ id: text, version: text }))),
  measures: v.object({
    values: share,
    entryPoints: v.optional(share),
    members: share,
    fidelity: share,
    examples: v.optional(v.object({ ...share.entries, untranslated: amount })),
    losses: notArray(v.record(matching(word), amount)),
  } satisfies EveryKeyOf<Measures>),
  warnings: texts,
  overrides: v.optional(
    v.object({
      problems: texts,
      mappedTypes: texts,
      idleMaps: v.array(v.object({ path: text, nearest: v.optional(text) })),
    } satisfies EveryKeyOf<OverrideOutcome>),
  ),
} satisfies EveryKeyOf<BindingContents>);

const converted = v.object({
  binding,
  links: v.optional(text),
  fingerprint: hash,
  inputs: v.object({
    converter: hash,
    platform: hash,
    manifest: hash,
    entries: texts,
  } satisfies EveryKeyOf<Inputs>),
  compiler: v.nullable(matching(/^[\w .+-]{1,80}$/)),
  brokenFiles: v.optional(v.array(v.object({ file: text, errors: texts }))),
  examples: v.optional(v.array(compiledExample)),
  lostExamples: v.optional(v.array(lostExample)),
} satisfies EveryKeyOf<Converted>);

const seconds = v.optional(amount);
const shardResult = v.object({
  plan: hash,
  converted: v.optional(converted),
  error: v.optional(text),
  warnings: texts,
  timings: notArray(
    v.object({
      crawl: seconds,
      convert: seconds,
      verify: seconds,
      examples: seconds,
    } satisfies EveryKeyOf<Timings>),
  ),
} satisfies EveryKeyOf<ShardResult>);

/**
 * Throws when the text is not a shard's result. Keys that the schema does not name are dropped, so
 * nothing unchecked is published.
 */
export function parseShardResult(json: string): ShardResult {
  const parsed = v.safeParse(shardResult, JSON.parse(json), { abortEarly: true });
  if (parsed.success) return parsed.output;
  throw new Error(describeIssue(parsed.issues[0]));
}

/** `result/converted/binding/mappings/0 must be object` */
function describeIssue({ path, input, kind, expected, message }: v.BaseIssue<unknown>): string {
  const where = ["result", ...(path ?? []).map(({ key }) => String(key))].join("/");
  if (input === undefined) return `${where} is missing`;
  return `${where} ${kind === "schema" ? `must be ${String(expected).toLowerCase()}` : message}`;
}
