// How `api.json` holds mappings: each declaration once, then its forms. Each form has a line, so that
// git's own diff of the file can be read.
//
//   ["Box.size","member","size: number",["Box.size: float with get, set"]]
import { compareText, groupBy } from "../../common/collections.js";
import type { Mapping } from "../../converter/model/binding.js";
import { isObject } from "../files/versioned-json.js";
import { shareFields, wholeSignature } from "./shared-fields.js";

/** The keys `fields` and `declarations`, with their values. */
export function printDeclarations(sorted: Mapping[]): string {
  // Factories first, so that a list is named after the type that declares its fields.
  const { lists, signatures } = shareFields(
    [...sorted.filter(isFactory), ...sorted.filter((each) => !isFactory(each))].flatMap(
      ({ path, fsharp }) => (fsharp === null ? [] : { path, signature: fsharp }),
    ),
  );
  const printForm = ({ fsharp, modifiers = [], interop = "", losses }: Mapping): string => {
    const signature = signatures.get(fsharp ?? "") ?? fsharp;
    const details = trimmed([modifiers.join(" "), interop, losses.toSorted().join(" ")]);
    return JSON.stringify([signature, ...details]);
  };
  const declarations = Array.from(groupBy(sorted, printDeclaration), ([declaration, forms]) => {
    const between = forms.length > 1 ? ",\n " : ",";
    return `[${[declaration, ...forms.map(printForm)].join(between)}]`;
  });
  const fields = [...lists]
    .sort(([a], [b]) => compareText(a, b))
    .map(([name, list]) => `${JSON.stringify(name)}: ${JSON.stringify(list, null, 1)}`);
  const lines = (items: string[]): string => items.map((item) => `\n${item}`).join(",");
  return `"fields": {${lines(fields)}\n},\n"declarations": [${lines(declarations)}\n]`;
}

const isFactory = ({ typescript }: Mapping): boolean => typescript === "";

function printDeclaration({ path, kind, typescript, doc = "", from = "" }: Mapping): string {
  return JSON.stringify([path, kind, typescript, ...trimmed([doc, from])]).slice(1, -1);
}

function trimmed(texts: string[]): string[] {
  return texts.slice(0, texts.findLastIndex(Boolean) + 1);
}

/** Whatever is malformed gives something that is no mapping. */
export function readDeclarations({
  declarations,
  fields,
}: Record<string, unknown>): unknown[] | undefined {
  if (!Array.isArray(declarations) || !isObject(fields)) return undefined;
  const lists = new Map(Object.entries(fields));
  const words = (text: unknown): unknown => (typeof text === "string" ? text.split(" ") : text);
  return declarations.flatMap((declaration: unknown): unknown[] => {
    const parts: unknown[] = Array.isArray(declaration) ? declaration : [];
    const forms = parts.filter((part): part is unknown[] => Array.isArray(part));
    if (forms.length === 0) return [undefined];
    const [path, kind, typescript, doc, from] = parts.slice(0, -forms.length);
    return forms.map(([signature, modifiers, interop, losses]) => {
      const fsharp = Array.isArray(signature) ? wholeSignature(signature, lists) : signature;
      const mapping: Record<string, unknown> = { path, kind, typescript, fsharp };
      if (interop) mapping.interop = interop;
      if (modifiers) mapping.modifiers = words(modifiers);
      if (from) mapping.from = from;
      if (doc) mapping.doc = doc;
      mapping.losses = losses ? words(losses) : [];
      return mapping;
    });
  });
}
