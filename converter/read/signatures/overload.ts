import ts from "../typescript.cjs";
import { limits } from "../../model/limits.js";
import { type Checker, substitute } from "../checker/internals.js";
import { typeArgumentsOf, unionMembers } from "../checker/type-facts.js";

/** A parameter, with a rest tuple spread out. */
export interface Parameter {
  name: string;
  type: ts.Type;
  hint: ts.TypeNode | undefined;
  optional: boolean;
  rest: boolean;
}

/** A signature, possibly with some of its type parameters filled in. */
export interface Overload {
  signature: ts.Signature;
  typeParameters: readonly ts.TypeParameter[];
  parameters: Parameter[];
  result: ts.Type;
}

export function overloadOf(checker: Checker, signature: ts.Signature): Overload {
  const parameters = signature.parameters.flatMap((symbol) => {
    const node = symbol.declarations?.find(ts.isParameter);
    return spread(checker, {
      name: !node || ts.isIdentifier(node.name) ? symbol.name : "options",
      type: checker.getTypeOfSymbol(symbol),
      hint: node?.type,
      optional: !!(node?.questionToken ?? node?.initializer),
      rest: !!node?.dotDotDotToken,
    });
  });
  return {
    signature,
    typeParameters: signature.typeParameters ?? [],
    parameters,
    result: signature.getReturnType(),
  };
}

export function instantiate(
  checker: Checker,
  overload: Overload,
  args: ReadonlyMap<ts.Type, ts.Type>,
): Overload {
  return {
    signature: overload.signature,
    typeParameters: overload.typeParameters.filter((parameter) => !args.has(parameter)),
    parameters: overload.parameters.flatMap((each) =>
      spread(checker, { ...each, type: substitute(checker, each.type, args) }),
    ),
    result: substitute(checker, overload.result, args),
  };
}

/** `...args: [a] | [a, b]` is two signatures. */
export function splitRestUnion(checker: Checker, overload: Overload): Overload[] {
  const last = overload.parameters.at(-1);
  const tuples = last?.rest ? unionMembers(last.type) : [];
  if (!last || tuples.length < 2 || tuples.length > limits.ofOneKind) return [overload];
  return tuples.map((type) => ({
    ...overload,
    parameters: [...overload.parameters.slice(0, -1), ...spread(checker, { ...last, type })],
  }));
}

/** `...args: [x: number, y?: number]` becomes `x: number, y?: number`. */
function spread(checker: Checker, parameter: Parameter): Parameter[] {
  if (!parameter.rest || !checker.isTupleType(parameter.type)) return [parameter];
  const { elementFlags, labeledElementDeclarations } = (parameter.type as ts.TupleTypeReference)
    .target;
  const variable = elementFlags.findIndex((flags) => flags & ts.ElementFlags.Variable);
  if (variable >= 0 && variable < elementFlags.length - 1) return [parameter];
  const types = typeArgumentsOf(checker, parameter.type);
  return types.map((type, index) => {
    const label = labeledElementDeclarations?.[index];
    const flags = elementFlags[index] ?? ts.ElementFlags.Required;
    const unlabelled = types.length > 1 ? `${parameter.name}${index + 1}` : parameter.name;
    return {
      name: label && ts.isIdentifier(label.name) ? label.name.text : unlabelled,
      type: flags & ts.ElementFlags.Rest ? checker.createArrayType(type) : type,
      hint: label?.type,
      optional: !!(flags & ts.ElementFlags.Optional),
      rest: !!(flags & ts.ElementFlags.Variable),
    };
  });
}
