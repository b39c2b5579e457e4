import { memberAccess } from "../model/ts-types.js";
import type { TsEnum } from "../model/ts-tree.js";
import { pascalCase } from "../model/words.js";
import { legalCaseNames, spell } from "./case-names.js";
import { conversion } from "./conversions.js";
import { importing } from "./emit.js";
import type { Head } from "../model/link-table.js";
import { declare, headingOf, helper, type Lowering } from "./lowering.js";
import { literalBody, literalCase } from "./nominal-union.js";
import type { FsMember } from "../model/fs-tree.js";
import { core, selfType } from "../model/fs-types.js";

/** An enum's values are written into the binding, so it needs no import and may be `const`. */
export function lowerEnum(lowering: Lowering, source: TsEnum): Head {
  const heading = headingOf(source);
  const written = source.cases.map(({ name, renamed }) => renamed ?? name);
  const wanted = written.map((name) =>
    /^\p{L}[\p{L}\p{Nd}_]*$/u.test(name)
      ? name
      : (pascalCase(name) || spell(name)).replace(/^(?=\d)/, "N"),
  );
  const names = legalCaseNames(wanted, written);
  const positions = source.cases.map(() => core("string"));
  const cases = source.cases.flatMap(({ value, source }, index) =>
    value === undefined || (typeof value === "number" && !Number.isFinite(value))
      ? []
      : [{ ...literalCase(names[index] ?? "", value), source }],
  );
  if (cases.length > 0 && (cases.length === source.cases.length || !source.access)) {
    const { test, ...body } = literalBody(cases, true);
    lowering.declarations.set(
      source.id,
      declare({ ...heading, kind: body.kind }, { ...body, positions }),
    );
    const enumValues = source.cases.flatMap(({ value }) => value ?? []);
    return { kind: body.kind, variables: [], test, enumValues };
  }
  const members = [...importedCases(source, names), conversion(core("float"), selfType(heading))];
  lowering.declarations.set(
    source.id,
    declare(
      { ...heading, kind: "interface" },
      { attributes: [{ name: "Interface" }], members, positions },
    ),
  );
  return { kind: "interface", variables: [] };
}

/** Where the typings do not give the values, they are read from the enum's object. */
function importedCases(source: TsEnum, names: string[]): FsMember[] {
  const { access } = source;
  if (!access) return [];
  return source.cases.map((each, index) => {
    const attributes = importing(memberAccess(access, each.name), (value) => value);
    return helper({
      kind: "property",
      name: names[index] ?? "",
      result: selfType(source),
      attributes,
      source: each.source,
    });
  });
}
