import type { Conversion } from "../../converter/convert.js";
import { explain } from "../../converter/explain/explain.js";
import type { Explained } from "../protocol.js";

/** The explanation that `bindery explain` gives, without the syntax trees. */
export function explainSymbol(conversion: Conversion, name: string): Explained | undefined {
  const explanation = explain(conversion, name);
  if (!explanation) return undefined;
  const { symbol, declarations, rules, mappings, losses } = explanation;
  return {
    symbol,
    declarations,
    rules,
    mappings,
    losses: losses.map(({ override, ...loss }) => ({
      ...loss,
      // JSON is YAML too, so each line can go into a manifest.
      override: Object.entries(override ?? {})
        .map(([key, value]) => `${key}: ${JSON.stringify(value, null, 1).replace(/\n */g, " ")}`)
        .join("\n"),
    })),
  };
}
