import type { Mapping } from "../model/binding.js";
import type { Origin } from "../model/origin.js";
import { groupBy, uniqueBy } from "../../common/collections.js";
import type { Conversion } from "../convert.js";
import type { FsCase, FsDeclaration, FsMember } from "../model/fs-tree.js";
import type { Listed } from "../print/list-mappings.js";
import type { TsDeclaration, TsMember } from "../model/ts-tree.js";
import { collectNotes } from "./collect-notes.js";
import { type ExplainedLoss, findLosses } from "./find-losses.js";
import { findSymbol } from "./find-symbol.js";
import { ruleCatalogue, type RuleName } from "../model/rules.js";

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
export function explain(conversion: Conversion, name: string): Explanation | undefined {
  const { listed, source, notes } = conversion;
  const isDerived = ({ mapping }: Listed): number =>
    Number(mapping.modifiers?.includes("derived") ?? false);
  const declaredFirst = (items: Listed[]): Listed[] =>
    items.toSorted((a, b) => isDerived(a) - isDerived(b));
  const found = declaredFirst(findSymbol(conversion, name));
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

  const fired = [
    ...found.flatMap((each) => collectNotes(conversion, each)),
    ...notes.filter(({ path }) => path === symbol),
  ];
  const typePaths = new Set(
    listed.flatMap(({ mapping }) => (mapping.kind === "type" ? mapping.path : [])),
  );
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
      groupBy(fired, ({ rule }) => rule),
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
    ["source", "from", "covered"].includes(key) && typeof value === "object" ? undefined : value,
  );
  return JSON.parse(text) as T[];
}
