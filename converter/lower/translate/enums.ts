// An enum's values are written into the binding, so it needs no import and may be a `const enum`.
import type { FsMember } from "../../model/fs-tree.js";
import { core, selfType } from "../../model/fs-types.js";
import type { TsAccess, TsEnum } from "../../model/ts-tree.js";
import { memberAccess } from "../../model/ts-types.js";
import type { TypeInfo } from "../../model/type-info.js";
import { pascalCase } from "../../model/names/words.js";
import { importing } from "../interop/javascript.js";
import { legalCaseNames, spell } from "../names/case-names.js";
import { headingOf, makeDeclaration, makeMember } from "../nodes.js";
import { literalCase, literalsForm } from "./unions/literals.js";
import { declare, type Translator } from "./translator.js";

export function translateEnum(translator: Translator, source: TsEnum): TypeInfo {
  const { access } = source;
  const names = caseNames(source);
  const positions = source.cases.map(() => core("string"));
  const cases = source.cases.flatMap(({ value, source }, index) =>
    value === undefined || (typeof value === "number" && !Number.isFinite(value))
      ? []
      : [{ ...literalCase(names[index] ?? "", value), source }],
  );
  if (cases.length > 0 && (cases.length === source.cases.length || !access)) {
    const { test, ...form } = literalsForm(cases, true);
    const enumValues = source.cases.flatMap(({ value }) => value ?? []);
    const declaration = makeDeclaration(headingOf(source), { ...form, positions });
    return declare(translator, declaration, { kind: form.kind, variables: [], test, enumValues });
  }
  const declaration = makeDeclaration(headingOf(source), {
    kind: "interface",
    attributes: [{ name: "Interface" }],
    members: access ? importedCases(source, access, names) : [],
    subtypes: [core("float")],
    positions,
    rules: [{ rule: "imported-enum" }],
  });
  return declare(translator, declaration, { kind: "interface", variables: [] });
}

function caseNames({ cases }: TsEnum): string[] {
  const written = cases.map(({ name, renamed }) => renamed ?? name);
  const wanted = written.map((name) =>
    /^\p{L}[\p{L}\p{Nd}_]*$/u.test(name)
      ? name
      : (pascalCase(name) || spell(name)).replace(/^(?=\d)/, "N"),
  );
  return legalCaseNames(wanted, written);
}

/** `declare enum Level { Low }` gives no values, so `Level.Low` is read from the enum's object. */
function importedCases(source: TsEnum, access: TsAccess, names: string[]): FsMember[] {
  return source.cases.map((each, index) =>
    makeMember({
      kind: "property",
      name: names[index] ?? "",
      result: selfType(source),
      attributes: importing(memberAccess(access, each.name)),
      source: each.source,
      rules: [{ rule: "imported-enum" }],
    }),
  );
}
