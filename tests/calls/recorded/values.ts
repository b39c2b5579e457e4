// One value of an F# type, as [F#, JavaScript].
import { casesOf, expand } from "../../../converter/lower/type-queries.js";
import { splitDelegate } from "../../../converter/model/fs-types.js";
import { printType } from "../../../converter/print/print-type.js";

const both = (text) => [text, text];
const constants = {
  string: both('"s"'),
  obj: both('"any"'),
  float: both("1.5"),
  int: both("2"),
  bool: both("true"),
  unit: ["()", "undefined"],
  DateTime: ["(System.DateTime(1970, 1, 1, 0, 0, 0, System.DateTimeKind.Utc))", "new Date(0)"],
  Delegate: ["(System.Action(fun () -> given [||]) :> System.Delegate)", "() => { given([]); }"],
};

export const joined = (values, at, separator = ", ") =>
  values.map((each) => each[at]).join(separator);

export function valueOf(naming, type) {
  const { types, declarations } = naming.binding;
  const plain = expand(types, type);
  const of = (part) => valueOf(naming, part);
  const exactly = ([fsharp, javascript]) => [
    `(unbox<${printType(naming, type).replaceAll(/'\w+/g, "string")}> (${fsharp}))`,
    javascript,
  ];
  if (plain.kind === "variable") return both('"open"');
  const member = casesOf(types, plain)?.find((each) => !isLambda(types, each));
  if (member) return exactly(of(member));
  if (plain.kind === "named") {
    const declaration = declarations.find(({ id }) => id === plain.id);
    const name = printType(naming, plain);
    if (declaration.kind === "class") return [`${name}()`, "new pkg.Thing()"];
    const [literal] = declaration.cases;
    if (literal) return [`${name}.${literal.name}`, JSON.stringify(literal.value)];
    const factory = declaration.members.find((each) => each.name === "Create");
    const [fields, object] = fieldsOf(naming, factory.parameters);
    return [`${name.replace(/<.*/, "")}.Create(${fields})`, object];
  }
  if (plain.name in constants) return constants[plain.name];
  if (isLambda(types, plain)) return lambdaOf(naming, plain);
  if (plain.name === "Variadic")
    return [
      "(Variadic.Of(fun (all: ResizeArray<obj>) -> given (all.ToArray())))",
      "(...all) => { given(all); }",
    ];
  if (plain.name === "OrNull") return exactly(both("null"));
  if (plain.name === "JS.ArrayBufferView")
    return ["(JS.Constructors.Float64Array.Create 1)", "new Float64Array(1)"];
  const parts = plain.args.map(of);
  const [[fsharp, javascript]] = parts;
  if (plain.name === "tuple") return [`(${joined(parts, 0)})`, `[${joined(parts, 1)}]`];
  if (plain.name === "option") return [`(Some ${fsharp})`, javascript];
  if (plain.name === "Dict") return [`(Dict.Of [ "key", ${fsharp} ])`, `{ key: ${javascript} }`];
  if (plain.name === "array") return [`[| ${fsharp} |]`, `[${javascript}]`];
  if (["ResizeArray", "IList"].includes(plain.name))
    return [`(ResizeArray [ ${fsharp} ])`, `[${javascript}]`];
  throw new Error(`There is no value for ${printType(naming, type)}.`);
}

export function isLambda(types, type) {
  return ["Func", "Action"].includes(expand(types, type).name);
}

function lambdaOf(naming, type) {
  const [parameters, result] = splitDelegate(type);
  const names = parameters.map((_, at) => `x${at}`);
  const typed = parameters.map((each, at) =>
    each.kind === "variable" ? names[at] : `(${names[at]}: ${printType(naming, each)})`,
  );
  const [fsharp, javascript] = valueOf(naming, result);
  return [
    `(fun ${typed.join(" ") || "()"} -> given [| ${names.map((each) => `box ${each}`).join("; ")} |]; ${fsharp})`,
    `(${names.join(", ")}) => { given([${names.join(", ")}]); return ${javascript}; }`,
  ];
}

/** Named arguments, and the object that they stand for. */
export function fieldsOf(naming, fields) {
  const values = fields.map(({ name, type }) => {
    const [fsharp, javascript] = argumentOf(naming, type);
    return [`${name} = ${fsharp}`, `${name}: ${javascript}`];
  });
  return [joined(values, 0), `{ ${joined(values, 1)} }`];
}

/** An input type has no values of its own, so its conversions take turns. */
export function argumentOf(naming, type) {
  if (type.kind !== "named" || !type.id.endsWith("#input")) return valueOf(naming, type);
  const { types, declarations } = naming.binding;
  const sources = declarations
    .find(({ id }) => id === type.id)
    .members.map(({ parameters }) => parameters[0].type)
    .filter((each) => !isLambda(types, each));
  const turn = (naming.turns[type.id] = (naming.turns[type.id] ?? -1) + 1);
  const source = sources[turn % sources.length];
  const [fsharp, javascript] = valueOf(naming, source);
  return [`(${fsharp}: ${printType(naming, source)})`, javascript];
}
