// The part of a witness that implements each interface, and overrides each virtual method.
import { hasModifier } from "../../publish/api/listing.js";
import { membersOf } from "../../publish/api/read-api.js";
import { isImplementable, slotsOf } from "../../publish/diff/breaks/implementations.js";

export function implementations(context) {
  const { api, written, plain, genericsOf } = context;
  return [...api.types.values()]
    .filter((type) => isImplementable(api, type))
    .map(({ self, kind, mapping }) => {
      const constructor = membersOf(api, self, "new").find(
        (each) => !hasModifier(each.mapping, "derived"),
      );
      const required = constructor?.parameters.filter((each) => !each.optional && !each.rest) ?? [];
      const args = required.map(({ type }) => `Unchecked.defaultof<${plain(type)}>`).join(", ");
      const lines = [
        `${genericsOf(self.args)} () =`,
        `  { new ${written(self)}${kind === "class" ? `(${args})` : ""} with`,
        ...slotsOf(api, self)
          .flatMap((slot) => definitionsOf(slot, context))
          .map((line) => `      member _.${line}`),
      ];
      return {
        mappings: [mapping, ...(constructor ? [constructor.mapping] : [])],
        code: `${lines.join("\n")} }`,
        isUnusual: true,
        implemented: self.name.slice(1),
      };
    });
}

function definitionsOf(slot, { plain, genericsOf }) {
  const { kind, name, typeParameters, parameters, result, settable } = slot;
  const typed = parameters.map(
    ({ type, optional, rest }, at) =>
      `x${at}: (${plain(type)})${optional ? " option" : rest ? "[]" : ""}`,
  );
  const body = `: ${plain(result)} = failwith ""`;
  const getter = `${name} with get (${typed.join(", ")}) ${body}`;
  if (kind === "method" && !settable && name !== "Item")
    return [`${name}${genericsOf([], typeParameters)}(${typed.join(", ")}) ${body}`];
  const index = typed.map((each) => `(${each}) `).join("");
  const setter = `${name} with set ${index}(_: ${plain(result)}) : unit = ()`;
  return settable ? [getter, setter] : [getter];
}
