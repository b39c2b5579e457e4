// An options object has dozens of fields, and each of a dozen overloads repeats them. Fields that
// every overload treats alike resolve alike, so a call with one of them speaks for the others.
import { cached } from "../../../common/collections.js";
import type { Api, ApiMember } from "../../api/read-api.js";
import { isDelegate, isSameType, type Type } from "../../api/type.js";
import type { Fields } from "./calls.js";
import { isOpen } from "./fit.js";
import { isInputType } from "./input-types.js";
import { parameterNamed } from "./resolve-call.js";

/** For the old and new overloads of a member: which fields of one need a call of their own. */
export function distinctFields(api: Api, overloads: ApiMember[]): (of: ApiMember) => Fields {
  const treatments = new Map<string, string>();
  function treatmentOf(name: string): string {
    const all = overloads.map((overload) => parameterNamed(overload, name));
    const type = all.find(Boolean)?.type;
    const isUniform = type && all.every((each) => !each || isSameType(each.type, type));
    if (!isUniform || isOpen(type)) return name;
    return [passedAs(api, type), ...all.map((each) => each?.optional)].join();
  }
  return ({ parameters }) => {
    const lastFirst = parameters.toReversed().map(({ name }) => name);
    const treated = (name: string): string => cached(treatments, name, () => treatmentOf(name));
    return {
      distinct: new Set(new Map(lastFirst.map((name) => [treated(name), name])).values()),
      isOptional: (name) => overloads.some((each) => parameterNamed(each, name)?.optional),
    };
  };
}

function passedAs(api: Api, type: Type): string {
  if (isInputType(api, type)) return "converted";
  return isDelegate(type) ? "lambda" : type.name === "float" ? "number" : "value";
}
