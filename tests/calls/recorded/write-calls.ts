// Two programs that make the same calls: one in F# of every form in the binding, one in JavaScript.
// What a form must do follows from its signature alone, not from what the converter means it to do.
import { identifier } from "../../../converter/print/escape.js";
import { argumentOf, fieldsOf, joined } from "./values.js";

const fsharpHeading = (id) => `open Fable.Core
open ${id}.Interop
open ${id}
[<Global>]
let attempt (title: string, call: unit -> string * obj) : unit = jsNative
[<Global>]
let given (args: obj[]) : unit = jsNative
type Result =
    static member Of(value: string) = "string", box value
    static member Of(value: string option) = "string", box value
    static member Of(value: float) = "number", box value
    static member Of(value: bool) = "boolean", box value
    static member Of(value: obj) = "object", value
JsInterop.importSideEffects "recorder"`;

const javascriptHeading = (name, isModule) => `import "recorder";
import ${isModule ? "* as " : ""}pkg from "${name}";
const typed = (result) => [typeof result, result];`;

export function writeCalls({ name, files, callables }, conversion) {
  const { binding } = conversion;
  const naming = { ...conversion.naming, turns: {} };
  const tree = naming.binding;
  const calls = callables.flatMap(({ owner, uses }) => {
    const members = tree.declarations
      .filter(({ id }) => tree.names.get(id).name === owner)
      .flatMap((each) => each.members);
    return uses.flatMap((use) => {
      const forms = members.filter((each) => isFormOf(use, each));
      if (forms.length === 0) throw new Error(`${owner} has no form of ${use.key}.`);
      return forms.flatMap((form) => callsOf(naming, use, form));
    });
  });
  const unique = [...new Map(calls)];
  const title = ([fsharp]) => JSON.stringify(fsharp);
  return {
    count: unique.length,
    fsharp: [
      fsharpHeading(binding.id),
      ...unique.map((each) => `attempt (${title(each)}, fun () -> ${each[0]})`),
    ].join("\n"),
    javascript: [
      javascriptHeading(name, files["package.json"].includes('"module"')),
      ...unique.map((each) => `attempt(${title(each)}, () => ${each[1]});`),
    ].join("\n"),
  };
}

function isFormOf({ key, isConstructor }, { kind, from, parameters }) {
  // These only steer F#'s inference, and no call can give a `Never`.
  if (parameters.some(({ type, optional }) => type.name === "Never" && !optional)) return false;
  if (isConstructor) return kind === "constructor";
  return kind === "method" && !!from && from.key?.name === key;
}

/** With all its arguments, with the required ones, and with a gap among the optional ones. */
function callsOf(naming, use, form) {
  const parameters = form.parameters.filter(
    ({ name, type }) => name !== "fallback" && type.name !== "Never",
  );
  const optional = parameters.filter((each) => each.optional);
  const choices = [
    parameters,
    parameters.filter((each) => !each.optional && !each.rest),
    ...(optional.length > 1
      ? [parameters.filter((each) => each !== optional[0] && !each.rest)]
      : []),
  ];
  return choices.flatMap((chosen) => {
    const args = argumentsOf(naming, form, chosen);
    return args ? [callOf(use, form, args)] : [];
  });
}

function argumentsOf(naming, { parameters, firstField = parameters.length }, chosen) {
  const fields = parameters.slice(firstField).filter((each) => chosen.includes(each));
  // Without a field it is a call of the plain form, which has its own turn.
  if (firstField < parameters.length && fields.length === 0) return undefined;
  const leading = parameters.slice(0, firstField);
  const count =
    fields.length > 0 ? leading.length : leading.findLastIndex((each) => chosen.includes(each)) + 1;
  let hasGap = false;
  const values = leading.slice(0, count).flatMap((parameter) => {
    const { name, type, rest } = parameter;
    hasGap ||= !chosen.includes(parameter);
    if (!chosen.includes(parameter)) return [["", "undefined"]];
    const [fsharp, javascript] = argumentOf(naming, type);
    const value = [hasGap ? `${name} = ${fsharp}` : fsharp, javascript];
    return rest ? [value, value] : [value];
  });
  const all = [...values, ...(fields.length > 0 ? [fieldsOf(naming, fields)] : [])];
  return [
    joined(
      all.filter(([fsharp]) => fsharp),
      0,
    ),
    joined(all, 1),
  ];
}

function callOf({ fsharp, javascript, key, isConstructor }, form, [fsharpArgs, javascriptArgs]) {
  if (isConstructor)
    return [
      `"instance", box (${fsharp}(${fsharpArgs}))`,
      `["instance", ${javascript}(${javascriptArgs})]`,
    ];
  const call = `${fsharp}.${identifier(form.name)}(${fsharpArgs})`;
  const args = [form.name.endsWith("_open") ? '"open"' : "", javascriptArgs].filter(Boolean);
  return [
    form.result.name === "unit" ? `"undefined", box (${call})` : `Result.Of(${call})`,
    `typed(${javascript}${key ? `.${key}` : ""}(${args.join(", ")}))`,
  ];
}
