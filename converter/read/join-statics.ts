// A class and its static side are read apart, since a namespace can add to the static side.
// They are joined unless the type is generic without defaults: calling a static member of such a
// type would need type arguments, so a plain class of the same name holds them instead.
import type { TsDeclaration, TsValue } from "../model/ts-tree.js";

const suffix = "#statics";

export function joinStatics(
  declarations: Map<string, TsDeclaration>,
  values: TsValue[],
  isLinked: (id: string) => boolean,
): TsValue[] {
  const joined = new Map<string, string>();
  for (const [id, statics] of declarations) {
    if (statics.kind !== "object" || !id.endsWith(suffix)) continue;
    const host = declarations.get(id.slice(0, -suffix.length));
    const isBare =
      host?.typeParameters.length === 0 || declarations.has(`${host?.id ?? ""}#defaults`);
    if (host?.kind === "object" && isBare) {
      host.members.push(...statics.members);
      host.exported = true;
      joined.set(id, host.id);
      declarations.delete(id);
    } else if (statics.members.length === 0) declarations.delete(id);
    else if (host && !isBare) statics.name.sameAs = host.id;
  }
  // A second name for a static side is needed only where that side is still apart.
  for (const [id, synonym] of declarations) {
    const target =
      synonym.kind === "alias" && synonym.type.kind === "reference" ? synonym.type.id : "";
    if (target.endsWith(suffix) && !declarations.has(target) && !isLinked(target))
      declarations.delete(id);
  }
  return values.map((value) => ({ ...value, boundBy: joined.get(value.boundBy) ?? value.boundBy }));
}
