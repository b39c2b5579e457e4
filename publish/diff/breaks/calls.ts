// The ways in which callers write a call of one overload.
import type { Parameter } from "../../api/parse-signature.js";
import { mapMember } from "../../api/look-up.js";
import type { ApiMember } from "../../api/read-api.js";
import { isDelegate, named, substitute, type Type } from "../../api/type.js";

export interface Call {
  args: Argument[];
  typeArguments?: Type[];
  result: Type;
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

/** What the converter adds to steer F# among overloads, and no caller writes. */
const isMarker = (variable: Type): boolean =>
  /^'(Fallback|Any\d+|Arg\d+_\d+)$/.test(variable.written ?? "");

export function callsOf(overload: ApiMember): Call[] {
  // The caller's own types, about which only their constraints are known.
  const chosen = new Map<string, Type>();
  for (const [index, { variable, constraint }] of overload.typeParameters.entries())
    chosen.set(
      variable.name,
      named(`'@${index}`, ...(constraint ? [substitute(constraint, chosen)] : [])),
    );
  const { parameters, result, firstField } = mapMember(overload, (type) =>
    substitute(type, chosen),
  );

  const fixed = parameters.filter(({ rest }) => !rest);
  const rest = parameters.filter(({ rest, type }) => rest && type.name !== "unit");
  const required = fixed.filter(({ optional }) => !optional);
  const optional = fixed.slice(required.length);
  const as = (passed: Argument["passed"], list: Parameter[]): Argument[] =>
    list.map(({ name, type }) => ({ name, type, passed }));
  const shortest = as("position", required);

  const lists = [
    shortest,
    // An optional field is given by name only, or each new one would break callers.
    ...optional
      .filter((_, index) => required.length + index < (firstField ?? Infinity))
      .map((_, index) => as("position", fixed.slice(0, required.length + index + 1))),
    ...optional.map((each) => [...shortest, ...as("name", [each])]),
    ...(optional.length > 1 ? [[...shortest, ...as("name", optional)]] : []),
    ...rest.flatMap((each) =>
      [[each], [each, each]].map((more) => as("position", [...fixed, ...more])),
    ),
    ...(fixed.length > 0 && fixed.every(({ name }) => name !== "") ? [as("name", fixed)] : []),
  ];
  const written = lists.filter((args) => args.some(hasLiteral)).map((args) => args.map(asLiteral));
  const forwarding = optional.length > 0 ? [[...shortest, ...as("forwarded", optional)]] : [];
  const calls: Call[] = [...lists, ...written, ...forwarding].map((args) => ({ args, result }));
  const isGeneric =
    chosen.size > 0 && !overload.typeParameters.some(({ variable }) => isMarker(variable));
  return isGeneric
    ? [...calls, { args: shortest, typeArguments: [...chosen.values()], result }]
    : calls;
}

function hasLiteral({ type }: Argument): boolean {
  return isDelegate(type) || type.name === "float";
}

/** `1` and `fun x -> …` fit other overloads than a `float` and a delegate do. */
function asLiteral(argument: Argument): Argument {
  if (argument.type.name === "float") return { ...argument, type: named("int") };
  return { ...argument, isLambda: isDelegate(argument.type) };
}
