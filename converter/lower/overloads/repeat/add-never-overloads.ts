// With one overload to choose from, F# checks `[| … |]` and `Dict.Of` against the field's type before
// it knows their elements, and so finds no conversion. With two, it infers them first. The second fits
// no call, so it never ties.
//
//   Create(?name, ?tags: TagsInput)   ->   also Create(tags: Never, ?name)
import { groupBy, uniqueBy } from "../../../../common/collections.js";
import type { FsBinding } from "../../../model/fs-binding.js";
import type { FsDeclaration, FsMember } from "../../../model/fs-tree.js";
import { core } from "../../../model/fs-types.js";
import { limits } from "../../../model/limits.js";
import { noting } from "../../../model/rules.js";
import type { TypeTable } from "../../../model/type-info.js";
import { borrowedCount, withinRoom } from "../../field-limits.js";
import { isPatternName } from "../../names/member-names.js";
import { fieldsToVary, isLaterPart } from "../../nodes.js";
import { mapMembers } from "../../pass.js";
import { parametersKey } from "../signature-key.js";

export function addNeverOverloads(binding: FsBinding): FsBinding {
  const wanted = new Map(binding.declarations.flatMap((each) => wantedIn(binding.types, each)));
  const most = mostWithinLimit([...wanted.values()]);
  return mapMembers(binding, (each) => [each, ...(wanted.get(each) ?? []).slice(0, most)]);
}

/** Each member that has no second overload, with those that it could get. */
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
    .map((each) => [each, neverOverloadsOf(each).filter(isNew)]);
}

/** Hundreds of types may inherit the same dozens of fields. Each member then keeps its first few. */
function mostWithinLimit(lists: FsMember[][]): number {
  let total = 0;
  for (let most = 0; lists.some(({ length }) => length > most); most++) {
    for (const list of lists) total += list[most]?.parameters.length ?? 0;
    if (total > limits.neverArguments) return Math.max(1, most);
  }
  return Infinity;
}

function neverOverloadsOf(method: FsMember): FsMember[] {
  const { firstField, parameters, attributes } = method;
  const fields = isLaterPart(method) ? [] : fieldsToVary(method);
  const containers = fields.filter(
    ({ name, convertsContainers }) => convertsContainers && !isPatternName(name),
  );
  const isMostlyBorrowed = 2 * borrowedCount(fields) > limits.repeatedFields;
  const room = isMostlyBorrowed ? limits.variedFields : limits.unrankedFields;
  return withinRoom(containers, fields, room).map(({ name }, index, varied) => {
    // A call that gives an earlier one has a second overload already.
    const others = fields.filter((each) => !varied.slice(0, index + 1).includes(each));
    return {
      ...method,
      parameters: [...parameters.slice(0, firstField), { name, type: core("Never") }, ...others],
      attributes: uniqueBy([...attributes, { name: "EditorBrowsable" }], (each) => each.name),
      variedField: name,
      rules: noting(method, "input-type", name),
    };
  });
}
