// Gathers the notes that translation and the passes left on a symbol's nodes and on its types.
import type { Conversion } from "../convert.js";
import type { FsDeclaration, FsType } from "../model/fs-tree.js";
import { visitType } from "../model/fs-types.js";
import type { RuleNote } from "../model/rules.js";
import type { Listed } from "../print/list-mappings.js";
import { printType } from "../print/print-type.js";
import { typedParts } from "./typed-parts.js";

export function collectNotes(conversion: Conversion, symbol: Listed): RuleNote[] {
  const { declaration, member, case: unionCase, isExcluded } = symbol;
  if (!declaration) return isExcluded ? [{ rule: "excluded" }] : [];
  const notes = [...(member?.rules ?? (unionCase ? formOf(declaration) : declaration.rules))];
  for (const { name, type: root } of typedParts(symbol)) {
    visitType(root, (type) => {
      if (type.kind === "named") notes.push(...notesOnMention(conversion, symbol, type));
      else if (type.rule) notes.push({ rule: type.rule, detail: name });
    });
  }
  return notes;
}

function formOf({ rules }: FsDeclaration): RuleNote[] {
  return rules.slice(0, 1);
}

/** Where the type comes from, and its form unless it is a plain interface or class. */
function notesOnMention(
  { listed, naming }: Conversion,
  symbol: Listed,
  type: FsType & { kind: "named" },
): RuleNote[] {
  const { declaration, mapping } =
    listed.find((each) => each.mapping.kind === "type" && each.declaration?.id === type.id) ?? {};
  const form = declaration ? formOf(declaration) : [];
  const isEmbedded = mapping?.from !== undefined && mapping.from !== symbol.mapping.from;
  const notes: RuleNote[] = [
    ...(type.rule ? [{ rule: type.rule }] : []),
    ...form.filter(({ rule }) => rule !== "interface" && rule !== "class"),
    ...(declaration?.rules.filter(({ rule }) => rule === "hoisted") ?? []),
    ...(isEmbedded ? [{ rule: "embedded" } as const] : []),
  ];
  const detail = printType(naming, { ...type, args: [] });
  return notes.map(({ rule }) => ({ rule, detail }));
}
