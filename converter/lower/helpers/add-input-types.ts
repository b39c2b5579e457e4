// A field takes every type in which an F# caller may hold its value. Overloads would serve one field
// at a time, so the conversions are on a type that stands for the field's.
//
//   Create(?size: U2<float, string>)   ->   Create(?size: NumberOrStringInput)
import type { FsBinding } from "../../model/fs-binding.js";
import { noting } from "../../model/rules.js";
import { isCopy } from "../nodes.js";
import { mapMembers, type PassOptions } from "../pass.js";
import { withInputTypes } from "./input-types.js";

export function addInputTypes(binding: FsBinding, options: PassOptions): FsBinding {
  return withInputTypes(binding, options, (asInput) =>
    mapMembers(binding, (method) => {
      const { firstField, js } = method;
      if (firstField === undefined) return method;
      const parameters = method.parameters.map((field, index) => {
        const isChildren = js?.kind === "element" && field.name === "children";
        const input = index < firstField || isChildren ? field : asInput(field);
        // These conversions need an overload each, and `With` gets none.
        return input.convertsContainers && isCopy(method) ? field : input;
      });
      const isWider = parameters.some(({ declaredType }) => declaredType);
      const rules = isWider ? noting(method, "input-type") : method.rules;
      return { ...method, parameters, rules };
    }),
  );
}
