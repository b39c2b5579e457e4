import { Ajv, type DefinedError, type ValidateFunction } from "ajv";
import { closest, distance } from "fastest-levenshtein";
import type { Problem } from "./manifest-error.js";
import schema from "./manifest.schema.json" with { type: "json" };
import { rangeProblem } from "./package-spec.js";
import type { KeyPath, YamlSource } from "./yaml-source.js";

interface SchemaNode {
  type?: string | string[];
  properties?: Record<string, unknown>;
  /** The fix for a failed `pattern`. Editors that read JSON Schema show it too. */
  patternErrorMessage?: string;
}

const typeWords: Record<string, string> = {
  array: "a list",
  object: "keys with values",
  string: "text",
  boolean: "true or false",
  number: "a number",
  integer: "a whole number",
  null: "empty",
};

let validate: ValidateFunction | undefined;

/** Checks keys and shapes against manifest.schema.json, the one place that lists them. */
export function checkSchema(source: YamlSource): Problem[] {
  validate ??= new Ajv({
    allErrors: true,
    verbose: true,
    allowUnionTypes: true,
    validateSchema: false,
    keywords: ["patternErrorMessage"],
  }).compile(schema);
  validate(source.data);
  const errors = (validate.errors ?? []) as DefinedError[];
  // An entry with a misspelt `name` has one problem, not two.
  const misspelt = new Set(
    errors.filter((e) => e.keyword === "additionalProperties").map((e) => e.instancePath),
  );
  return errors
    .filter((error) => error.keyword !== "required" || !misspelt.has(error.instancePath))
    .filter((error) => error.keyword !== "propertyNames")
    .map((error) => toProblem(error, source));
}

function toProblem(error: DefinedError, source: YamlSource): Problem {
  const path = error.instancePath
    .split("/")
    .slice(1)
    .map((key) => key.replaceAll("~1", "/").replaceAll("~0", "~"));
  const node = error.parentSchema as SchemaNode;
  if (error.propertyName !== undefined) {
    const message = `"${error.propertyName}" cannot be a key here. ${node.patternErrorMessage ?? ""}`;
    return { at: source.keyAt(path, error.propertyName), message };
  }
  if (error.keyword !== "additionalProperties") {
    return { at: source.valueAt(path), message: describe(error, node, path) };
  }
  const key = error.params.additionalProperty;
  const fix = keyFix(key, error.data as Record<string, unknown>, node);
  return { at: source.keyAt(path, key), message: `Unknown key "${key}". ${fix}` };
}

function describe(error: DefinedError, node: SchemaNode, path: KeyPath): string {
  const subject = nameOf(path);
  const value = JSON.stringify(error.data);
  switch (error.keyword) {
    case "required":
      return `This entry has no "${error.params.missingProperty}". Add one.`;
    case "minItems":
      return `${subject} is an empty list. Add an item, or remove the key.`;
    case "minimum":
      return `${subject} cannot be ${value}. Write ${String(error.params.limit)} or more, or remove the key.`;
    case "uniqueItems":
      return `${subject} lists an item twice. Remove one.`;
    case "minProperties":
      return `${subject} is empty. The keys here are ${Object.keys(node.properties ?? {}).join(", ")}.`;
    case "enum": {
      const known = error.params.allowedValues as string[];
      const fix = didYouMean(String(error.data), known) ?? `Choose from ${known.join(", ")}.`;
      return `${subject} cannot be ${value}. ${fix}`;
    }
    case "type":
    case "pattern": {
      if (path.length === 0) return 'A manifest has keys. Put the list under "packages:".';
      if (error.data === null) return `${subject} is empty. Give it a value, or remove it.`;
      if (node.patternErrorMessage) {
        return `${subject} cannot be ${value}. ${node.patternErrorMessage}`;
      }
      const types = [node.type ?? []].flat().filter((type) => type !== "null");
      const fix = types.includes("array")
        ? ' Start each item\'s line with "- ".'
        : types.includes("object") && !node.properties
          ? ' Write each line as "path: value", with no "- ".'
          : types.includes("integer") && /^"\d+"$/.test(value)
            ? " Remove the quotes."
            : "";
      return `${subject} must be ${types.map((type) => typeWords[type]).join(" or ")}.${fix}`;
    }
    default:
      return `${subject} ${error.message ?? "is not valid"}.`;
  }
}

function nameOf(path: KeyPath): string {
  const last = String(path.at(-1));
  return /^\d+$/.test(last) ? `An item of "${String(path.at(-2))}"` : `"${last}"`;
}

function keyFix(key: string, owner: Record<string, unknown>, node: SchemaNode): string {
  const known = Object.keys(node.properties ?? {});
  const suggestion = didYouMean(key, known);
  if (suggestion) return suggestion;
  const value = owner[key];
  const range = typeof value === "string" || typeof value === "number" ? String(value) : "";
  if (known.includes("version") && !("name" in owner) && !rangeProblem(range)) {
    return `To give a version, write "${key}@${range}".`;
  }
  return `The keys here are ${known.join(", ")}.`;
}

function didYouMean(word: string, known: string[]): string | undefined {
  const nearest = closest(word, known);
  const isNear =
    distance(word.toLowerCase(), nearest.toLowerCase()) <= Math.ceil(nearest.length / 3);
  return isNear ? `Did you mean "${nearest}"?` : undefined;
}
