// Gives a method type parameters where TypeScript takes more than one F# type. That would lower its
// rank among other overloads, so there it is repeated instead.
//
//   watch(gauge: Gauge<obj>)   ->   watch<'Any1>(gauge: Gauge<'Any1>)
//   Create(?open: U2<Func<bool>, bool>, ?close: U2<Func<bool>, bool>)
//   ->   also Create<'Fallback>(?open: Func<bool>, ?close: Func<bool>)
import { groupBy } from "../../../../common/collections.js";
import type { FsBinding } from "../../../model/fs-binding.js";
import type { FsDeclaration, FsMember, FsType, FsTypeParameter } from "../../../model/fs-tree.js";
import { requiredParameters, variable } from "../../../model/fs-types.js";
import { noting } from "../../../model/rules.js";
import type { TypeTable } from "../../../model/type-info.js";
import { pascalCase } from "../../../model/names/words.js";
import { isCopy } from "../../nodes.js";
import { declarationsById, mapDeclarations } from "../../pass.js";
import { erasedKey, genericKey, infoOfType } from "../../type-queries.js";
import { lambdaIn } from "../generate/add-field-overloads.js";
import type { Scope } from "../generate/option-fields.js";
import { withFallbackTypeParameter } from "../lower-rank.js";
import {
  isCall,
  isCrowded,
  isInferred,
  mayBeVirtual,
  needsTypeArguments,
} from "../overload-sets.js";
import { parametersKey } from "../signature-key.js";
import { openArguments, openResult, type Opener } from "./open-types.js";

export function openInputs(binding: FsBinding): FsBinding {
  const scope = { types: binding.types, declarations: declarationsById(binding) };
  return mapDeclarations(binding, (owner) => {
    const isOpenable = (each: FsMember): boolean =>
      each.kind === "method" && (isCall(each) || each.firstField !== undefined) && !isCopy(each);
    const sets = groupBy(owner.members.filter(isOpenable), ({ name }) => name);
    const changed = new Map([...sets.values()].flatMap((set) => [...openSet(scope, owner, set)]));
    if (changed.size === 0) return owner;
    return { ...owner, members: owner.members.flatMap((each) => changed.get(each) ?? each) };
  });
}

/** What replaces each overload that changes. */
function openSet(scope: Scope, owner: FsDeclaration, set: FsMember[]): Map<FsMember, FsMember[]> {
  const { types } = scope;
  const overlappingWith = (method: FsMember): FsMember[] =>
    set.filter((other) => other !== method && mayTakeOneCall(method, other));
  const opened = new Map(
    set.flatMap((method) => {
      const open =
        needsTypeArguments(method) || isCrowded(owner, method)
          ? undefined
          : withOpenTypes(scope, method, () => overlappingWith(method));
      return open ? [[method, open]] : [];
    }),
  );
  if (opened.size === 0) return new Map();
  const keys = new Set(set.map((method) => parametersKey(types, method)));
  const isGeneric = ({ typeParameters }: FsMember): boolean => typeParameters.length > 0;
  const mayChange = (method: FsMember): boolean =>
    opened.has(method) &&
    !isGeneric(method) &&
    !method.lacksLambdas &&
    !mayBeVirtual(owner, method) &&
    !takesConversions(types, method, opened.get(method));
  const changed = new Map<FsMember, FsMember[]>();
  for (const [method, whole] of opened) {
    const isRepeat = !isGeneric(method) && ![method, ...overlappingWith(method)].every(mayChange);
    const open = isRepeat ? withoutInferredFields(types, whole, method) : whole;
    const key = parametersKey(types, open);
    if (
      keys.has(key) ||
      (isRepeat && method.variedField !== undefined && set.some((each) => each.lacksLambdas))
    )
      continue;
    keys.add(key);
    const role = method.role === "declared" ? "variant" : method.role;
    changed.set(method, isRepeat ? [method, { ...open, role, isRepeat, losses: [] }] : [open]);
  }
  return changed;
}

/** A repeat leaves out the fields that F# infers, so that their calls still have one overload. */
function withoutInferredFields(types: TypeTable, repeat: FsMember, original: FsMember): FsMember {
  const parameters = repeat.parameters.filter(
    (each, index) =>
      index < (repeat.firstField ?? Infinity) ||
      each !== original.parameters[index] ||
      !(each.optional && isInferred(types, each.type)),
  );
  return { ...repeat, parameters };
}

function mayTakeOneCall(left: FsMember, right: FsMember): boolean {
  if (left.firstField !== undefined || right.firstField !== undefined)
    return left.firstField === right.firstField;
  const most = ({ parameters }: FsMember): number =>
    parameters.at(-1)?.rest ? Infinity : parameters.length;
  return (
    requiredParameters(left).length <= most(right) && requiredParameters(right).length <= most(left)
  );
}

/** A class converts to an interface, and a `System.Type` to a constructor, only if that is closed. */
function takesConversions(types: TypeTable, method: FsMember, open: FsMember | undefined): boolean {
  return method.parameters
    .slice(0, method.firstField)
    .some(
      ({ type }, index) =>
        open?.parameters[index]?.type !== type && infoOfType(types, type)?.kind === "interface",
    );
}

/** Undefined if nothing opens. */
function withOpenTypes(
  scope: Scope,
  method: FsMember,
  overlapping: () => FsMember[],
): FsMember | undefined {
  const { types } = scope;
  const { firstField = Infinity, lacksLambdas, typeParameters } = method;
  const taken = new Set(typeParameters.map(({ name }) => name));
  const added: FsTypeParameter[] = [];
  const takesLambdas = lacksLambdas && typeParameters.length === 0;
  const parameters = method.parameters.map((parameter, index) => {
    const isField = index >= firstField;
    const known = added.length;
    const open: Opener = (type, limit) => {
      const stem = `Any${isField ? pascalCase(parameter.name).replace(/\W/g, "") : index + 1}`;
      let name = stem;
      for (let count = 2; taken.has(name); count++) name = `${stem}_${count}`;
      taken.add(name);
      added.push({ name, ...limit });
      return { ...variable(name), standsFor: type };
    };
    if (parameter.rest) return parameter;
    const [lambda] = isField && takesLambdas ? lambdaIn(types, parameter) : [];
    const closed = lambda ?? parameter.type;
    const type = openArguments(scope, isField ? openResult(types, closed, open) : closed, open);
    if (type === parameter.type) return parameter;
    if (isField || !overlapping().some((other) => wouldTie(types, parameter.type, other, index)))
      return { ...parameter, type };
    added.length = known;
    return parameter;
  });
  if (added.length === 0 && !takesLambdas) return undefined;
  const declared = typeParameters.filter(({ name }) => name !== "Fallback");
  const open = { ...method, parameters, typeParameters: [...declared, ...added] };
  return added.length > 0
    ? { ...open, rules: noting(open, "open-argument") }
    : withFallbackTypeParameter(open);
}

/** Whether a generic overload already takes values that the open type would. */
function wouldTie(types: TypeTable, type: FsType, other: FsMember, index: number): boolean {
  const theirs = other.parameters[index]?.type;
  if (
    !theirs ||
    other.typeParameters.length === 0 ||
    erasedKey(types, theirs) === erasedKey(types, type)
  )
    return false;
  return theirs.kind === "variable" || genericKey(types, theirs) === genericKey(types, type);
}
