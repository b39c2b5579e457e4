// F# wants optional arguments last, even after a `ParamArray`.
//
//   log(text?, ...values)   ->   log(text, values), log(?text)
import type { FsBinding } from "../../../model/fs-binding.js";
import { noting } from "../../../model/rules.js";
import { mapMembers } from "../../pass.js";

export function splitOptionalBeforeRest(binding: FsBinding): FsBinding {
  return mapMembers(binding, (method) => {
    const { parameters, role } = method;
    if (!parameters.at(-1)?.rest || !parameters.some(({ optional }) => optional)) return method;
    return [
      { ...method, parameters: parameters.map((each) => ({ ...each, optional: false })) },
      {
        ...method,
        role: role === "declared" ? "variant" : role,
        parameters: parameters.slice(0, -1),
        rules: noting(method, "more-overloads"),
      },
    ];
  });
}
