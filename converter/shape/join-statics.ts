// A class's static members are read into a declaration of their own, since a namespace can add to
// them. F# callers expect them on the class.
//
//   Timer { stop() }, statics of Timer { start() }   →   Timer { stop(); static start() }
//
// A generic type without defaults is left alone, or `Box.of(1)` would have to be `Box<_>.of(1)`.
// Its static members stay in a plain `Box` beside `Box<T>`.
import { pathOf } from "../model/names/symbol-paths.js";
import { defaultsSuffix, staticsSuffix, type TsPackage } from "../model/ts-tree.js";
import type { ShapeContext } from "./pass.js";

export function joinStatics(source: TsPackage, { notes }: ShapeContext): TsPackage {
  const byId = new Map(source.declarations.map((each) => [each.id, each]));
  const joinedTo = new Map<string, string>();
  for (const statics of source.declarations) {
    const { id } = statics;
    if (statics.kind !== "object" || !id.endsWith(staticsSuffix)) continue;
    const type = byId.get(id.slice(0, -staticsSuffix.length));
    const needsArguments =
      !!type && type.typeParameters.length > 0 && !byId.has(type.id + defaultsSuffix);
    if (type?.kind === "object" && !needsArguments) {
      const members = [...type.members, ...statics.members];
      byId.set(type.id, { ...type, members, exported: true });
      byId.delete(id);
      joinedTo.set(id, type.id);
    } else if (statics.members.length === 0) byId.delete(id);
    else if (needsArguments) {
      byId.set(id, { ...statics, name: { ...statics.name, sameAs: type.id } });
      for (const member of statics.members)
        notes?.push({ path: pathOf(member), rule: "generic-statics" });
    }
  }
  const values = source.values.map((value) => ({
    ...value,
    boundBy: joinedTo.get(value.boundBy) ?? value.boundBy,
  }));
  return { ...source, declarations: [...byId.values()], values };
}
