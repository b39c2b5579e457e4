import { Ajv, type SchemaObject } from "ajv";
import type {
  Binding,
  Mapping,
  Measures,
  OverrideOutcome,
  Share,
} from "../../converter/model/binding.js";
import type { Candidate, Inputs } from "../../publish/publish.js";
import type { Build } from "../build/build.js";

/** What a shard says about one binding. Which package and version that is, only the plan says. */
export interface ShardResult extends Pick<Build, "error" | "warnings" | "timings"> {
  /** The plan's ID. */
  plan: string;
  converted?: Pick<
    Candidate,
    "binding" | "links" | "fingerprint" | "inputs" | "compiler" | "brokenFiles"
  >;
}

type Keys = Record<string, SchemaObject>;

const text = { type: "string" };
const amount = { type: "number", minimum: 0 };
const matching = (pattern: string): SchemaObject => ({ type: "string", pattern });
const listOf = (items: SchemaObject): SchemaObject => ({ type: "array", items });
const optional = (schema: SchemaObject): SchemaObject => ({ ...schema, $comment: "optional" });

/** The compiler sees to it that no key of `T` is forgotten. */
function object<T>(properties: Record<keyof T, SchemaObject> & Keys): SchemaObject {
  const required = Object.keys(properties).filter((key) => !properties[key]?.$comment);
  return { type: "object", properties, required, additionalProperties: false };
}

const hash = matching("^[0-9a-f]{32}$");
const word = matching("^[a-z][a-z-]*$");
const share = object<Share>({ kept: amount, total: amount });

const mapping = object<Mapping>({
  path: text,
  kind: { enum: ["value", "type", "member"] },
  typescript: text,
  fsharp: { ...text, nullable: true },
  interop: optional(text),
  modifiers: optional(listOf(word)),
  from: optional(text),
  doc: optional(text),
  losses: listOf(word),
});

const binding = object<Omit<Binding, "linkTable">>({
  id: text,
  files: listOf(object({ name: text, text })),
  mappings: listOf(mapping),
  references: listOf(text),
  nuget: optional(listOf(object({ id: text, version: text }))),
  measures: object<Measures>({
    values: share,
    members: share,
    fidelity: share,
    losses: { type: "object", propertyNames: word, additionalProperties: amount },
  }),
  warnings: listOf(text),
  overrides: optional(
    object<OverrideOutcome>({
      problems: listOf(text),
      mappedTypes: listOf(text),
      idleMaps: listOf(object({ path: text, nearest: optional(text) })),
    }),
  ),
});

const converted = object<Required<ShardResult>["converted"]>({
  binding,
  links: optional(text),
  fingerprint: hash,
  inputs: object<Inputs>({
    converter: hash,
    platform: hash,
    manifest: hash,
    entries: listOf(text),
  }),
  compiler: { ...matching("^[\\w .+-]{1,80}$"), nullable: true },
  brokenFiles: optional(listOf(object({ file: text, errors: listOf(text) }))),
});

const seconds = optional(amount);
const schema = object<ShardResult>({
  plan: hash,
  converted: optional(converted),
  error: optional(text),
  warnings: listOf(text),
  timings: object({ crawl: seconds, convert: seconds, verify: seconds }),
});

// Keys that the schema does not name are dropped, so nothing unchecked reaches the publisher.
const ajv = new Ajv({ removeAdditional: true });
const isDelivery = ajv.compile<ShardResult>(schema);

/** Throws when the text is anything but a delivery. */
export function parseShardResult(json: string): ShardResult {
  const value: unknown = JSON.parse(json);
  if (isDelivery(value)) return value;
  throw new Error(ajv.errorsText(isDelivery.errors, { dataVar: "result" }));
}
