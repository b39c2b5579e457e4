// With one overload to choose from, F# checks `[| … |]` and `Dict.Of` against the field's type before
// it knows their elements, and so finds no conversion. With two, it infers them first. The second fits
// no call, so it never ties. It need not list the other fields, since F# takes a named argument for a
// property of the result.
//
//   Create(?name, ?tags: TagsInput)   ->   also Create<'Fallback>(tags: Never): NamedArguments
import { groupBy, uniqueBy } from "../../../../common/collections.js";
import type { FsBinding } from "../../../model/fs-binding.js";
import type { FsDeclaration, FsMember, FsParameter } from "../../../model/fs-tree.js";
import { core } from "../../../model/fs-types.js";
import { limits } from "../../../model/limits.js";
import { noting } from "../../../model/rules.js";
import type { TypeTable } from "../../../model/type-info.js";
import { borrowedCount, withinRoom } from "../../field-limits.js";
import { freeName, isPatternName } from "../../names/member-names.js";
import { fieldsToVary, isLaterPart } from "../../nodes.js";
import { mapMembers } from "../../pass.js";
import { distinctLists } from "../distinct-lists.js";
import { withFallbackTypeParameter } from "../lower-rank.js";
import { parametersKey } from "../signature-key.js";
import { namedArguments, withNamedArguments } from "./named-arguments.js";

export function addNeverOverloads(binding: FsBinding): FsBinding {
  const { types, declarations } = binding;
  const added = new Map(declarations.flatMap((each) => wantedIn(types, each)));
  const names = [...added]
    .filter(([{ kind }, overloads]) => kind !== "constructor" && overloads.length > 0)
    .flatMap(([method]) =>
      fieldsToVary(method).flatMap((each) => (each.optional ? each.name : [])),
    );
  const changed = mapMembers(binding, (each) => [each, ...(added.get(each) ?? [])]);
  return withNamedArguments(changed, names);
}

/** Each member that has no second overload, with those that it gets. */
function wantedIn(types: TypeTable, { members }: FsDeclaration): [FsMember, FsMember[]][] {
  const forms = members.filter(
    ({ firstField, variedField, isRepeat }) =>
      firstField !== undefined && variedField === undefined && !isRepeat,
  );
  const fieldsOf = ({ name, firstField, parameters }: FsMember): string =>
    [name, firstField, ...parameters.slice(firstField).map((each) => each.name)].join();
  const keys = new Set<string>();
  const isNew = (each: FsMember): boolean => keys.size < keys.add(parametersKey(types, each)).size;
  return [...groupBy(forms, fieldsOf).values()]
    .flatMap((equal) => (equal.length === 1 ? equal : []))
    .map((each) => [each, neverOverloadsOf(types, each).filter(isNew)]);
}

function neverOverloadsOf(types: TypeTable, method: FsMember): FsMember[] {
  const { kind, firstField, parameters, typeParameters, attributes } = method;
  const fields = isLaterPart(method) ? [] : fieldsToVary(method);
  const containers = fields.filter(
    ({ name, convertsContainers }) => convertsContainers && !isPatternName(name),
  );
  const isMostlyBorrowed = 2 * borrowedCount(fields) > limits.repeatedFields;
  const room = isMostlyBorrowed ? limits.variedFields : limits.unrankedFields;
  const taken = parameters.map(({ name }) => name);
  const makeDistinct = distinctLists(types, parameters);
  return withinRoom(containers, fields, room).map((field, index, varied) => {
    const { name } = field;
    const never: FsParameter = { name, type: core("Never") };
    const start = [...parameters.slice(0, firstField), never];
    const overload: FsMember = {
      ...method,
      attributes: uniqueBy([...attributes, { name: "EditorBrowsable" }], (each) => each.name),
      variedField: name,
      rules: noting(method, "input-type", name),
    };
    if (kind === "constructor") {
      // It has no choice of result. A call that gives an earlier field has a second overload already.
      const others = fields.filter((each) => !varied.slice(0, index + 1).includes(each));
      return { ...overload, parameters: [...start, ...others] };
    }
    const required = fields.filter((each) => !each.optional && each !== field);
    // A value of unknown type does fit `Never`. This argument and the rank leave it to the method.
    const unused = { name: freeName("unused", new Set(taken)), type: field.type, optional: true };
    return {
      ...(typeParameters.length > 0 ? overload : withFallbackTypeParameter(overload)),
      parameters: makeDistinct([...start, ...required, unused], 0),
      result: namedArguments,
    };
  });
}
