// The calls that a user may have written for one overload. For `f: a: float * ?b: string -> unit`,
// they include `f(x)`, `f(x, y)`, `f(x, b = y)`, `f(a = x, b = y)`, `f(1)` and `f(x, ?b = option)`.
import type { Parameter } from "../../api/parse-signature.js";
import { mapMember } from "../../api/look-up.js";
import type { Api, ApiMember } from "../../api/read-api.js";
import { isDelegate, named, substitute, type Type } from "../../api/type.js";
import { sourcesOf } from "./input-types.js";

export interface Call {
  args: Argument[];
  typeArguments?: Type[];
  result: Type;
  /** It names a required parameter that is no field, which few callers do. */
  namesRequired?: boolean;
}

export interface Argument {
  /** The parameter that the caller means. */
  name: string;
  type: Type;
  /** `forwarded` is `?name = option`. */
  passed: "position" | "name" | "forwarded";
  /** A lambda without annotations, for a delegate of this type. */
  isLambda?: boolean;
}

/** A type parameter that the converter adds only to rank overloads. No caller writes it. */
const isRankingVariable = (variable: Type): boolean =>
  /^'(Fallback|Any[\dA-Z]\w*|Arg\d+_\d+)$/.test(variable.written ?? "");

/** What the other overloads of a member say about the fields of one. */
export interface Fields {
  /** Of the optional parameters, only these are also tried as the one that is named. */
  distinct: Set<string>;
  /** An overload may require a field that is optional in its type. Callers still name it. */
  isOptional: (name: string) => boolean;
}

export function callsOf(api: Api, overload: ApiMember, fields: Fields): Call[] {
  // Each type parameter becomes an unknown type of the caller's, `'@0`, that meets its constraint.
  const callerTypes = new Map<string, Type>();
  for (const [index, { variable, constraint }] of overload.typeParameters.entries())
    callerTypes.set(variable.name, {
      ...variable,
      name: `'@${index}`,
      args: constraint ? [substitute(constraint, callerTypes)] : [],
    });
  const { parameters, result, firstField } = mapMember(overload, (type) =>
    substitute(type, callerTypes),
  );

  // A `Never` only steers inference, or tells two overloads apart. Nobody can give one.
  const isNever = ({ type }: Parameter): boolean => type.name === "Never";
  if (parameters.some((each) => isNever(each) && !each.optional)) return [];
  const fixed = parameters.filter((each) => !each.rest && !isNever(each));
  const rest = parameters.filter(({ rest, type }) => rest && type.name !== "unit");
  const required = fixed.filter(({ optional }) => !optional);
  const optional = fixed.slice(required.length);
  const singles = optional.filter(({ name }) => fields.distinct.has(name));
  const pass = (passed: Argument["passed"], list: Parameter[]): Argument[] =>
    list.map(({ name, type }) => ({ name, type: sourcesOf(api, type)?.[0] ?? type, passed }));
  const leading = required.slice(0, firstField);
  const firstNamed = required.findIndex(
    ({ name }, index) => index >= leading.length && fields.isOptional(name),
  );
  const placed = firstNamed < 0 ? required : required.slice(0, firstNamed);
  const requiredOnly = [
    ...pass("position", placed),
    ...pass("name", required.slice(placed.length)),
  ];

  const lists = [
    requiredOnly,
    // An optional field is assumed to be passed by name. Otherwise every new field would be
    // breaking.
    ...optional
      .filter((_, index) => required.length + index < (firstField ?? Infinity))
      .map((_, index) => pass("position", fixed.slice(0, required.length + index + 1))),
    ...singles.map((each) => [...requiredOnly, ...pass("name", [each])]),
    ...[...required, ...singles].flatMap((field) => {
      const given = field.optional ? [...required, field] : required;
      return (sourcesOf(api, field.type) ?? []).map((type) => {
        const varied = given.map((each) => (each === field ? { ...field, type } : each));
        return [
          ...pass("position", varied.slice(0, leading.length)),
          ...pass("name", varied.slice(leading.length)),
        ];
      });
    }),
    ...(optional.length > 1 ? [[...requiredOnly, ...pass("name", optional)]] : []),
    ...rest.flatMap((each) =>
      [[each], [each, each]].map((more) => pass("position", [...fixed, ...more])),
    ),
    ...(required.length > leading.length
      ? [[...pass("position", leading), ...pass("name", fixed.slice(leading.length))]]
      : []),
    ...(leading.length > 0 && fixed.every(({ name }) => name !== "") ? [pass("name", fixed)] : []),
  ];
  const withLiterals = lists
    .filter((args) => args.some(hasLiteral))
    .map((args) => args.map(asLiteral));
  const forwarded = pass(
    "forwarded",
    optional.filter(({ type }) => !sourcesOf(api, type)),
  );
  const forwarding = forwarded.length > 0 ? [[...requiredOnly, ...forwarded]] : [];
  const calls: Call[] = [...lists, ...withLiterals, ...forwarding].map((args) => ({
    args,
    result,
    namesRequired: leading.length > 0 && args[0]?.passed === "name",
  }));
  const isGeneric =
    callerTypes.size > 0 &&
    !overload.typeParameters.some(({ variable }) => isRankingVariable(variable));
  return isGeneric
    ? [...calls, { args: requiredOnly, typeArguments: [...callerTypes.values()], result }]
    : calls;
}

function hasLiteral({ type }: Argument): boolean {
  return isDelegate(type) || type.name === "float";
}

/** The literals `1` and `fun x -> …` can match other overloads than a `float` or delegate value. */
function asLiteral(argument: Argument): Argument {
  if (argument.type.name === "float") return { ...argument, type: named("int") };
  return { ...argument, isLambda: isDelegate(argument.type) };
}
