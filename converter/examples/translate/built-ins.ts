// The parts of the ES library that F# callers write in .NET's or Fable.Core's way, since `string`,
// `ResizeArray`, `DateTime` and the like have none of JavaScript's members.
import ts from "../../read/typescript.cjs";
import type { FsType } from "../../model/fs-tree.js";
import { argumentsOf, core } from "../../model/fs-types.js";
import { bare } from "../syntax.js";
import {
  applied,
  atom,
  beforeDot,
  called,
  type Code,
  curried,
  dot,
  inLine,
  item,
  piped,
} from "./code.js";
import { type Expected, giveUp, type Reference, type Translation } from "./translation.js";
import { is, known, unknown } from "./types.js";

type BuiltIn = Reference & { kind: "built-in" };

/**
 * By name, and for a method by the number of arguments. `$0` is the receiver and `$1` the first
 * argument. `#1` is that as an `int`, and `@1` as a function of one element. A template that starts
 * with `|>` or `.` follows the receiver, and `float .Length` converts an `int` of it.
 */
const templates: Partial<Record<string, string>> = {
  NaN: "nan",
  Infinity: "infinity",
  "JSON.parse/1": "JS.JSON.parse($1)",
  "JSON.stringify/1": "JS.JSON.stringify($1)",
  "Math.PI": "System.Math.PI",
  "Math.floor/1": "System.Math.Floor($1)",
  "Math.random/0": "JS.Math.random()",
  "Date.now/0": "JS.Constructors.Date.now()",
  "String.length": "float .Length",
  "String.toUpperCase/0": ".ToUpper()",
  "String.toLowerCase/0": ".ToLower()",
  "String.trim/0": ".Trim()",
  "String.toString/0": ".ToString()",
  "String.startsWith/1": ".StartsWith($1)",
  "String.endsWith/1": ".EndsWith($1)",
  "String.includes/1": ".Contains($1)",
  "String.substring/1": ".Substring(#1)",
  "String.repeat/1": "String.replicate #1 $0",
  "String.split/1": "ResizeArray($0.Split($1))",
  "Number.toString/0": "string $0",
  "Array.length": "float .Count",
  "Array.push/1": ".Add($1)",
  "Array.includes/1": ".Contains($1)",
  "Array.join/1": "|> Seq.map string |> String.concat $1",
  "Array.forEach/1": "|> Seq.iter @1",
  "Array.map/1": "|> Seq.map @1 |> ResizeArray",
  "Array.filter/1": "|> Seq.filter @1 |> ResizeArray",
  "Array.find/1": "|> Seq.tryFind @1",
  "Array.some/1": "|> Seq.exists @1",
  "Array.every/1": "|> Seq.forall @1",
  "Promise.then/1": ".``then``(@1)",
  "Promise.catch/1": ".catch(@1)",
  "Error.message": ".Message",
  "Error.stack": ".StackTrace",
  "Date.toISOString/0": '.ToUniversalTime().ToString("o")',
  "Date.getTime/0": "float (System.DateTimeOffset($0).ToUnixTimeMilliseconds())",
  "Date.getFullYear/0": "float .Year",
  "Date.getDate/0": "float .Day",
  "RegExp.test/1": ".IsMatch($1)",
  "Map.size": "float .size",
  "Map.get/1": ".get($1)",
  "Map.has/1": ".has($1)",
  "Map.set/2": ".set($1, $2)",
  "Map.clear/0": ".clear()",
  "Set.size": "float .size",
  "Set.add/1": ".add($1)",
  "Set.has/1": ".has($1)",
  "Object.toString/0": ".ToString()",
};

/** Fable.Core has these as methods that take anything. */
const consoleMethods = ["log", "info", "warn", "error", "debug", "dir", "table"];

const names = new Set([
  ...Object.keys(templates).map((key) => key.replace(/\/\d$/, "")),
  "console",
  ...consoleMethods.map((name) => `console.${name}`),
]);

export function hasBuiltIn(key: string): boolean {
  return names.has(key);
}

/** `JSON.parse(text)`. Undefined for a use of a global that goes through the ES binding. */
export function staticBuiltIn(
  translation: Translation,
  node: ts.PropertyAccessExpression,
): BuiltIn | undefined {
  const key = `${globalName(translation, node.expression)}.${node.name.text}`;
  const isCalled = ts.isCallExpression(node.parent) && node.parent.expression === node;
  const template = templates[isCalled ? `${key}/${node.parent.arguments.length}` : key];
  return template && /^(JS|System)\./.test(template) ? { kind: "built-in", key } : undefined;
}

/** Empty unless the node is a name that the example neither declares nor imports. */
function globalName({ checker, source }: Translation, node: ts.Expression): string {
  const { declarations = [] } = checker.getSymbolAtLocation(node) ?? {};
  return ts.isIdentifier(node) && declarations.every((each) => each.getSourceFile() !== source)
    ? node.text
    : "";
}

/** Without `call` it is read as a value. */
export function translateBuiltIn(
  translation: Translation,
  { key, receiver }: BuiltIn,
  call?: ts.CallExpression,
): Code {
  if (key.startsWith("console")) return consoleCall(translation, key, call);
  const args = call?.arguments ?? [];
  const template = templates[call ? `${key}/${args.length}` : key] ?? giveUp(`the built-in ${key}`);
  if (receiver && template.startsWith("float ."))
    return applied("float", [dot(receiver, template.slice("float .".length))], core("float"));
  if (call && key === "Promise.then" && flattens(translation, call)) giveUp("a chain of promises");
  const plain = known(translation, receiver?.type);
  const [element = unknown] = plain ? argumentsOf(plain) : [];

  function argument(sign: string, at: number): Code {
    const node = args[at - 1];
    if (!node) return receiver ?? giveUp(`the built-in ${key}`);
    if (sign === "#") return integer(translation, node);
    const parameter = key === "Promise.catch" ? core("obj") : element;
    const result = /forEach/.test(key) ? core("unit") : unknown;
    const type = sign === "@" ? core("function", parameter, result) : at === 1 ? element : unknown;
    return translation.expression(node, { type });
  }
  const pieces = template.split(/([$#@]\d)/).map((piece, index, all) => {
    if (index % 2 === 0) return piece;
    const code = argument(piece.charAt(0), Number(piece.charAt(1)));
    if (all[index + 1]?.startsWith(".")) return beforeDot(code);
    return /(\(|, )$/.test(all[index - 1] ?? "") ? code.text : curried(code);
  });
  const type = resultOf(key, element);
  if (receiver && template.startsWith("|>"))
    return piped(receiver, inLine(...pieces).slice(3), type);
  if (receiver && template.startsWith(".")) {
    const [, name, rest] = /^\.([^(]+)\(([$#@]\d)\)$/.exec(template) ?? [];
    if (name && rest) return called(dot(receiver, name), [pieces[1] ?? ""], type);
    return {
      ...dot(receiver, pieces.join("").slice(1), type),
      form: call ? "call" : receiver.form === "call" ? "call" : "atom",
    };
  }
  return {
    text: inLine(...pieces),
    form: template.includes(" ") ? "application" : call ? "call" : "atom",
    type,
  };
}

/** Fable.Core's `then` would give a promise of a promise, where JavaScript's waits for the inner one. */
function flattens(
  { checker }: Translation,
  { arguments: [callback], parent }: ts.CallExpression,
): boolean {
  const result =
    callback && checker.getTypeAtLocation(callback).getCallSignatures()[0]?.getReturnType();
  return !!result && !ts.isExpressionStatement(parent) && checker.getAwaitedType(result) !== result;
}

/** Only where F#'s differs from what TypeScript's type would give. */
function resultOf(key: string, element: FsType): FsType | undefined {
  if (key === "Array.push") return core("unit");
  if (key === "Array.find") return core("option", element);
  return key === "Array.filter" ? core("ResizeArray", element) : undefined;
}

function consoleCall(
  translation: Translation,
  key: string,
  call: ts.CallExpression | undefined,
): Code {
  if (!call) return atom(`JS.${key}`, core("function"));
  const anything: Expected = { type: core("obj"), isArgument: true };
  const args = call.arguments.map((each) => item(translation.expression(each, anything)));
  return called(atom(`JS.${key}`), args, core("unit"));
}

export function integer(translation: Translation, node: ts.Expression): Code {
  const code = translation.expression(node, { type: core("int"), isArgument: true });
  const isInteger = is(translation, code.type, "int");
  return isInteger ? code : applied("int", [code], core("int"));
}

/** `new Date(2014, 0, 31)` and `new Error("…")`. Undefined for what the ES binding constructs. */
export function constructBuiltIn(
  translation: Translation,
  node: ts.NewExpression,
): Code | undefined {
  const name = globalName(translation, node.expression);
  const args = (node.arguments ?? []).map(bare);
  const [message] = args;
  if (name === "Error" && message && args.length === 1)
    return called(atom("exn"), [item(translation.expression(message))], core("exn"));
  if (name !== "Date") return undefined;
  if (args.length === 0) return atom("System.DateTime.Now", core("DateTime"));
  const [year = 0, month = 0, day = 1, ...time] = args.map((each) => Number(each.getText()));
  const date = new Date(Date.UTC(year, month, day, ...time));
  // JavaScript carries a 13th month over into the next year, and .NET throws.
  const isInRange =
    args.length > 1 && year > 99 && date.getUTCMonth() === month && date.getUTCDate() === day;
  if (!isInRange || time.some((part, at) => part >= ([24, 60, 60, 1000][at] ?? 0)))
    return undefined;
  const clock = time.length === 0 ? [] : [...time, 0, 0].slice(0, Math.max(time.length, 3));
  return called(
    atom("System.DateTime"),
    [year, month + 1, day, ...clock].map(String),
    core("DateTime"),
  );
}
