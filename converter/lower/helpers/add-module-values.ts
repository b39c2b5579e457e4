// A plugin is passed as a value, but in F# a function is a method and a module is no value.
//
//   use(cors)   ->   use (corsValue)          import * as all; use(all)   ->   use (Exports.Module)
import type { FsBinding } from "../../model/fs-binding.js";
import type { FsMember, FsType } from "../../model/fs-tree.js";
import { core } from "../../model/fs-types.js";
import type { TsAccess } from "../../model/ts-tree.js";
import { importing } from "../interop/javascript.js";
import { makeMember } from "../nodes.js";
import { addHelpers } from "../pass.js";

export function addModuleValues(binding: FsBinding): FsBinding {
  return addHelpers(binding, ({ id, members, functionValues = [] }) => {
    const accesses = members.flatMap(({ from }) => from?.access ?? []);
    const [first] = accesses;
    if (!id.startsWith("exports:") || !first) return [];
    const value = (name: string, result: FsType, access: TsAccess): FsMember =>
      makeMember({
        kind: "property",
        name,
        result,
        attributes: importing(access),
        rules: [{ rule: "module-value" }],
      });
    const named = accesses.filter(({ path }) => path.join() !== "default");
    const isWhole = named.some(({ path }) => path[0] === "default");
    const module = { from: first.from, path: [isWhole ? "default" : "*"] };
    return [
      ...functionValues.map(({ name, type, access }) => value(`${name}Value`, type, access)),
      ...(named.length > 0 ? [value("Module", core("obj"), module)] : []),
    ];
  });
}
