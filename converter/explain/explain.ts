import type { Mapping, Origin } from "../model/binding.js";
import { groupBy, uniqueBy } from "../../common/collections.js";
import type { Conversion } from "../convert.js";
import type { FsCase, FsDeclaration, FsMember } from "../model/fs-tree.js";
import type { Listed } from "../print/list-mappings.js";
import type { TsDeclaration, TsMember } from "../model/ts-tree.js";
import { type ExplainedLoss, findLosses } from "./find-losses.js";
import { findRules } from "./find-rules.js";
import { findSymbol } from "./find-symbol.js";
import { type Firing, ruleCatalogue, type RuleName } from "../model/rules.js";

/** Why one symbol became what it did. Plain JSON. */
export interface Explanation {
  /** Its path in `api.json`. */
  symbol: string;
  declarations: (Omit<Origin, "path"> & { text: string })[];
  /** `details` are the parameters and types that a rule fired on. */
  rules: { rule: RuleName; text: string; details: string[] }[];
  /** Declared forms first. For a type, its cases and members follow. */
  mappings: Mapping[];
  /** For a type, those of its members too. */
  losses: ExplainedLoss[];
  trees: {
    typescript: (TsDeclaration | TsMember)[];
    fsharp: (FsDeclaration | FsMember | FsCase)[];
  };
}

const ruleOrder = Object.keys(ruleCatalogue);

/** Undefined when the binding has nothing of that name. */
export function explain(
  { listed, naming, source, notes }: Conversion,
  name: string,
): Explanation | undefined {
  const isDerived = ({ mapping }: Listed): number =>
    Number(mapping.modifiers?.includes("derived") ?? false);
  const declaredFirst = (items: Listed[]): Listed[] =>
    items.toSorted((a, b) => isDerived(a) - isDerived(b));
  const found = declaredFirst(findSymbol(listed, name));
  const [first] = found;
  if (!first) return undefined;
  const symbol = first.mapping.path;
  const types = found
    .filter(({ mapping }) => mapping.kind === "type")
    .map(({ declaration }) => declaration);
  const parts = listed.filter(
    (each) => each.declaration && types.includes(each.declaration) && !found.includes(each),
  );
  const all = [...found, ...declaredFirst(parts)];

  const headings = new Map(
    listed.flatMap(({ mapping, declaration }) =>
      mapping.kind === "type" ? [[declaration, mapping] as const] : [],
    ),
  );
  const isEmbedded = (declaration: FsDeclaration): boolean =>
    headings.get(declaration)?.from !== first.mapping.from && !!headings.get(declaration)?.from;
  const isField = (each: Listed): boolean =>
    each.member?.role === "helper" &&
    each.declaration === first.declaration &&
    each.member.parameters.some(
      (parameter) => first.member?.kind === "property" && parameter.name === first.member.name,
    );
  const firings: Firing[] = [
    ...found.flatMap((each) => findRules(each, naming, isEmbedded)),
    ...notes.filter(({ path }) => path === symbol),
    ...(listed.some(isField) ? [{ rule: "factory" as const }] : []),
  ];
  const typePaths = new Set(Array.from(headings.values(), ({ path }) => path));
  return {
    symbol,
    declarations: uniqueBy(
      found
        .filter(({ source }) => source.text !== "")
        .map(({ source: { origin, text } }) => ({
          file: origin.file.replace(/^\//, ""),
          line: origin.line,
          text,
        })),
      ({ file, line, text }) => `${file}:${line}:${text}`,
    ).sort((a, b) => a.line - b.line),
    rules: Array.from(
      groupBy(firings, ({ rule }) => rule),
      ([rule, each]) => ({
        rule,
        text: ruleCatalogue[rule],
        details: [...new Set(each.flatMap(({ detail }) => detail ?? []))],
      }),
    ).sort((a, b) => ruleOrder.indexOf(a.rule) - ruleOrder.indexOf(b.rule)),
    mappings: all.map(({ mapping }) => mapping),
    losses: findLosses(all, (path) => typePaths.has(path)),
    trees: {
      typescript: [
        ...source.declarations.filter(({ id }) => types.some((each) => each?.id === id)),
        ...new Set(found.flatMap(({ member }) => member?.from ?? [])),
      ],
      fsharp: found.flatMap((each) => withoutSources(each.case ?? each.member ?? each.declaration)),
    },
  };
}

/** The TypeScript side is given once, as a tree of its own. */
function withoutSources<T>(node: T | undefined): T[] {
  const text = JSON.stringify(node ? [node] : [], (key, value: unknown) =>
    key === "source" || (key === "from" && typeof value === "object") ? undefined : value,
  );
  return JSON.parse(text) as T[];
}
