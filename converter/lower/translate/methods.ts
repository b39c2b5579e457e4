// One F# method for each signature. Among overloads, a parameter that is one string moves into the
// name: `on(event: "close", listener)` is `on_close(listener)`, so that each event keeps its types.
import type { FsMember, FsTypeParameter, MemberRole } from "../../model/fs-tree.js";
import { core, variablesOf } from "../../model/fs-types.js";
import { noting, type RuleNote } from "../../model/rules.js";
import type { TsMember, TsParameter, TsSignature, TsTypeParameter } from "../../model/ts-tree.js";
import { spell } from "../names/case-names.js";
import { freeName } from "../names/member-names.js";
import { infoOfType } from "../type-queries.js";
import { isJsx } from "./components.js";
import { translateParameters } from "./parameters.js";
import type { Translator } from "./translator.js";
import { translateType } from "./types.js";

/** `blank` has the parts that all kinds of member share. */
export function translateMethod(
  translator: Translator,
  blank: FsMember,
  member: TsMember & { signatures: TsSignature[] },
): FsMember[] {
  const signatures = member.signatures.filter((each) => !isJsx(each));
  const isConstructor = member.kind === "constructor";
  const takesSymbol = member.kind === "method" && member.key.symbol === "unique";
  const isOverloaded =
    signatures.length > 1 ||
    signatures[0]?.variant === "keyed" ||
    (member.kind === "method" && member.overrides);
  const keysOf = ({ parameters }: TsSignature): (string | undefined)[] =>
    parameters.map((each) => (isOverloaded && !isConstructor ? keyOf(each) : undefined));
  const keyNames = nameKeys(signatures.flatMap(keysOf).filter((key) => key !== undefined));
  // One overload may be deprecated and the next not.
  const sharedDoc = member.source.doc && { ...member.source.doc, deprecated: undefined };

  return signatures.flatMap((signature) => {
    const keys = keysOf(signature);
    const fixedArguments = keys.slice(0, keys.findLastIndex((key) => key !== undefined) + 1);
    const nameSuffix = fixedArguments
      .map((key) => (key === undefined ? "" : `_${keyNames.get(key) ?? ""}`))
      .join("");
    const passed = signature.parameters.filter((_, index) => keys[index] === undefined);
    const parameters = translateParameters(translator, passed, takesSymbol);
    const { source } = signature;
    const method: FsMember = {
      ...blank,
      kind: isConstructor ? "constructor" : "method",
      name: blank.name + nameSuffix,
      typeParameters: signature.typeParameters.map((each) =>
        translateTypeParameter(translator, each),
      ),
      parameters,
      result: isConstructor ? core("unit") : translateType(translator, signature.result, "out"),
      role: roleOf(signature),
      js: { kind: "call", fixedArguments, nameSuffix, parameters },
      repeatsDoc: signature !== signatures[0] && (!source?.doc || source.doc === member.source.doc),
      source: source ? { ...source, doc: source.doc ?? sharedDoc } : member.source,
      losses: [...signature.losses, ...(member.access?.missing ? ["missing-export" as const] : [])],
      isPartial: signature.variant === "partial",
      rules: [...blank.rules, ...rulesOf(signature, parameters, nameSuffix !== "")],
    };
    const isTag = signature.parameters[0]?.isTemplate && !isConstructor && !takesSymbol;
    return isTag && method.role === "declared"
      ? [withOneValue(method), asTag(method, ""), asTag(method, "_template")]
      : method;
  });
}

/** F# reads `$"…"` as a plain string if another overload takes one argument, so this one takes two. */
function withOneValue(method: FsMember): FsMember {
  const [parts, values, ...others] = method.parameters;
  if (!parts || !values?.rest || others.length > 0) return method;
  const name = freeName("first", new Set([parts.name, values.name]));
  return { ...method, parameters: [parts, { name, type: values.type }, values] };
}

/**
 * `` sql`id = ${id}` `` is `sql $"id = {id}"`. If another overload takes a string, F# chooses that one,
 * so the tag also has a name of its own.
 */
function asTag(method: FsMember, nameSuffix: string): FsMember {
  const parameters = [{ name: "template", type: core("FormattableString") }];
  const used = variablesOf([method.result]);
  return {
    ...method,
    name: method.name + nameSuffix,
    role: "variant",
    typeParameters: method.typeParameters.filter(({ name }) => used.includes(name)),
    parameters,
    js: {
      kind: "call",
      fixedArguments: [],
      nameSuffix,
      parameters,
      lastArgument: { kind: "template" },
    },
    losses: [],
    rules: noting(method, "template-tag"),
  };
}

function keyOf({ type, optional, rest }: TsParameter): string | undefined {
  return type.kind === "literal" && typeof type.value === "string" && !optional && !rest
    ? type.value
    : undefined;
}

/** `"key-down"` is `key_down`. Of two keys with the same words, the later is spelled: `KeyColonDown`. */
function nameKeys(keys: string[]): Map<string, string> {
  const names = new Map<string, string>();
  const taken = new Set<string>();
  for (const key of new Set(keys.sort())) {
    const words = key.match(/[\p{L}\p{Nd}]+/gu)?.join("_") ?? spell(key);
    names.set(key, taken.has(words) ? spell(key) : words);
    taken.add(words);
  }
  return names;
}

/** F# takes only a class or an interface as a constraint. */
function translateTypeParameter(
  translator: Translator,
  { name, constraint: written, settlesTo }: TsTypeParameter,
): FsTypeParameter {
  const constraint = written && translateType(translator, written, "out");
  const kind = constraint && infoOfType(translator, constraint)?.kind;
  return {
    name,
    ...((kind === "class" || kind === "interface") && { constraint }),
    ...(settlesTo && { settlesTo: translateType(translator, settlesTo, "out") }),
  };
}

function roleOf({ variant }: TsSignature): MemberRole {
  if (variant === "keyed" || variant === "explicit") return variant;
  return variant ? "variant" : "declared";
}

function rulesOf(
  { variant, typeParameters }: TsSignature,
  parameters: FsMember["parameters"],
  isKeyed: boolean,
): RuleNote[] {
  const rules: RuleNote[] = isKeyed || variant === "keyed" ? [{ rule: "keyed-overloads" }] : [];
  if (variant === "explicit") rules.push({ rule: "explicit-types" });
  if (variant === "single") rules.push({ rule: "more-overloads", detail: "one callback" });
  if (variant === "partial") rules.push({ rule: "parameter-default" });
  if (variant) return rules;
  for (const { name } of typeParameters) rules.push({ rule: "parameter-kept", detail: name });
  for (const { name, optional, rest } of parameters)
    if (optional || rest) rules.push({ rule: optional ? "optional" : "rest", detail: name });
  return rules;
}
