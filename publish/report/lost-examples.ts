import { blocks } from "./markdown.js";
import { counted } from "./plain-text.js";
import type { ReportedBinding } from "./reported-binding.js";
import type { Line, Style } from "./style.js";

/** With the line limit, this keeps the list to a quarter of a pull request's body. */
const lostExamplesShown = 3;
const linesShown = 20;

/** The examples that compiled before the update and no longer do. Every report leads with them. */
export function lostExamplesCaution(
  bindings: ReportedBinding[],
  { strong, listing }: Style,
  most = lostExamplesShown,
): string | false {
  const lost = bindings.flatMap(({ id, update, lostExamples = [] }) =>
    update ? lostExamples.map((example) => ({ ...example, id })) : [],
  );
  const listings = lost.slice(0, most).map(({ id, file, title, fsharp, reason }) => {
    const code = fsharp.split("\n").filter((line) => line !== "" && !line.startsWith("open "));
    const shown = code.length > linesShown ? [...code.slice(0, linesShown), "…"] : code;
    return listing([
      { sign: "@", text: `${id}: ${[file, title].filter(Boolean).join(", ")}` },
      ...shown.map((text): Line => ({ sign: "-", text: text.slice(0, 200), keepsIndent: true })),
      { sign: "#", text: reason },
    ]);
  });
  return (
    lost.length > 0 &&
    blocks(
      strong(
        `${counted(lost.length, "example no longer compiles", "examples no longer compile")}.`,
      ),
      ...listings,
      lost.length > most && `… and ${lost.length - most} more.`,
    )
  );
}
