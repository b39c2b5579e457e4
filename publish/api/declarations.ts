// How `api.json` holds mappings: each declaration once, then its forms. Each form has a line, so that
// git's own diff of the file can be read.
//
//   ["Box","type","interface Box",["interface Box"]],
//   ["~.size","size: number",["~.size: float with get, set"]]
import { compareText, flatMap, groupBy } from "../../common/collections.js";
import type { Mapping } from "../../converter/model/binding.js";
import { isObject } from "../files/versioned-json.js";
import { PathDitto } from "./ditto.js";
import { listReader, withRuns } from "./field-runs.js";
import { shareFields } from "./shared-fields.js";
import { signatureReader, signatureWriter } from "./signatures.js";

/** In place of a form's `interop`: that of the form above. */
const sameInterop = "~";

/** The keys `fields` and `declarations`, with their values. */
export function printDeclarations(sorted: Mapping[]): string {
  // Factories first, so that a list is named after the type that declares its fields.
  const { lists, signatures } = shareFields(
    flatMap(
      [...sorted.filter(isFactory), ...sorted.filter((each) => !isFactory(each))],
      ({ path, fsharp }) => (fsharp === null ? [] : { path, signature: fsharp }),
    ),
  );
  const paths = new PathDitto();
  const shorten = signatureWriter(signatures);
  let detailsAbove: string[] = [];
  const printForm = (form: Mapping, above: Mapping | undefined): string => {
    const signature = form.fsharp === null ? null : shorten(form.fsharp, !above);
    const [before, details] = [detailsAbove, detailsOf(form)];
    detailsAbove = details;
    if (typeof signature === "string" && above && details.every((each, at) => each === before[at]))
      return JSON.stringify(signature);
    const [modifiers, interop, losses] = details;
    const written = interop && interop === above?.interop ? sameInterop : interop;
    return JSON.stringify([signature, ...trimmed([modifiers, written, losses])]);
  };
  const declarations = Array.from(groupBy(sorted, declarationKey).values(), (forms) => {
    const [{ path, kind, typescript, doc = "", from = "" }] = forms;
    const isKindLeftOut = kind === "member" && !isKind(typescript);
    const texts = trimmed([...(isKindLeftOut ? [] : [kind]), typescript, doc, from]);
    const start = [paths.shorten(path, kind === "type"), ...texts];
    const parts = [
      JSON.stringify(start).slice(1, -1),
      ...forms.map((form, at) => printForm(form, forms[at - 1])),
    ];
    return `[${parts.join(forms.length > 1 ? ",\n " : ",")}]`;
  });
  const lines = (items: string[]): string => items.map((item) => `\n${item}`).join(",");
  const fields = [...withRuns(lists)]
    .sort(([a], [b]) => compareText(a, b))
    .map(([name, list]) => {
      const items = list.map((item) => ` ${JSON.stringify(item)}`);
      return `${JSON.stringify(name)}: [${lines(items)}\n]`;
    });
  return `"fields": {${lines(fields)}\n},\n"declarations": [${lines(declarations)}\n]`;
}

const isKind = (text: unknown): boolean => text === "value" || text === "type" || text === "member";
const isFactory = ({ typescript }: Mapping): boolean => typescript === "";

function declarationKey({ path, kind, typescript, doc = "", from = "" }: Mapping): string {
  return [path, kind, doc, from, typescript].join("\0");
}

function detailsOf({ modifiers = [], interop = "", losses }: Mapping): [string, string, string] {
  return [modifiers.join(" "), interop, losses.toSorted().join(" ")];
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
  const readSignature = signatureReader(listReader(new Map(Object.entries(fields))));
  const paths = new PathDitto();
  const words = (text: unknown): unknown => (typeof text === "string" ? text.split(" ") : text);
  return declarations.flatMap((declaration: unknown): unknown[] => {
    const parts: unknown[] = Array.isArray(declaration) ? declaration : [];
    const firstForm = parts.findIndex(Array.isArray);
    const [written, ...texts] = parts.slice(0, firstForm);
    const [kind, typescript = "", doc, from] = isKind(texts[0]) ? texts : ["member", ...texts];
    if (firstForm < 0 || typeof written !== "string") return [undefined];
    const path = paths.restore(written);
    let details: unknown[] = [];
    return parts.slice(firstForm).map((form) => {
      const [signature, modifiers, given, losses]: unknown[] = Array.isArray(form)
        ? (form as unknown[])
        : [form, ...details];
      const interop = given === sameInterop ? details[1] : given;
      details = [modifiers, interop, losses];
      const fsharp = readSignature(signature);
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
