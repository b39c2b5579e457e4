import { cached } from "../../common/collections.js";
import type { FsParameter } from "../model/fs-tree.js";
import type { TsDoc } from "../model/ts-tree.js";
import { xmlText } from "./escape.js";

export function printDoc(
  doc: TsDoc | undefined,
  parameters: readonly FsParameter[] = [],
): string[] {
  if (!doc) return [];
  const texts = parameters.map(
    ({ documentedAs }) => doc.parameters.find(([name]) => name === documentedAs)?.[1] ?? "",
  );
  // The compiler warns unless all parameters are documented, or none.
  const documented = texts.some(Boolean) ? parameters : [];
  return [
    ...(doc.summary.trim() ? element("summary", "", doc.summary) : []),
    ...documented.flatMap(({ name }, index) =>
      element("param", ` name="${name}"`, texts[index] ?? ""),
    ),
    ...(doc.returns ? element("returns", "", doc.returns) : []),
  ].map((line) => `/// ${line}`.trimEnd());
}

const shortDocs = new WeakMap<TsDoc, readonly string[]>();

/** The first sentence, for a member that repeats one documented in full elsewhere. */
export function printShortDoc(doc: TsDoc | undefined): readonly string[] {
  if (!doc) return [];
  return cached(shortDocs, doc, () => {
    const [summary = ""] = doc.summary.trim().split(/\n\s*\n|(?<=\.)\s+(?=[A-Z])/, 1);
    return printDoc({ summary: summary.replace(/\s+/g, " "), parameters: [] });
  });
}

function element(tag: string, attributes: string, text: string): string[] {
  const lines = xmlText(text).trim().split("\n");
  return lines.length > 1
    ? [`<${tag}${attributes}>`, ...lines, `</${tag}>`]
    : [`<${tag}${attributes}>${lines.join("")}</${tag}>`];
}
