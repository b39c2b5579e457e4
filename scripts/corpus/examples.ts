// Ranks what keeps the packages' own examples from compiling: the compiler's errors, and apart from
// those the syntax that has no translation.
import { groupBy } from "../../common/collections.js";
import type { CheckedExample, ExampleError } from "../../converter/model/examples.js";
import type { Build } from "../../pipeline/build/build.js";
import { columns, counted } from "../../pipeline/format/text.js";
import { oneLine } from "../../publish/report/plain-text.js";

type Found = CheckedExample & { name: string };

const causesShown = 25;
const packagesShown = 3;

export function formatExampleCauses(builds: Build[]): string {
  const all = builds.flatMap(({ name, examples = [] }) =>
    examples.map((each) => ({ ...each, name })),
  );
  const refusals = ranked(all, ({ error }) => error && kindOf(error)).map(
    ({ cause, examples, most }) => {
      const [{ file, line, error }] = examples;
      return [
        cause,
        `  ${counted(examples.length, "example")} in ${counted(most.length, "package")}: ${list(most)}`,
        `  such as ${file.slice(1)}:${line}: ${oneLine(error?.source ?? "", 100)}`,
      ].join("\n");
    },
  );
  const untranslated = ranked(all, (each) => each.untranslated).map(({ cause, examples, most }) => [
    oneLine(cause, 60),
    list(most),
    String(most.length),
    String(examples.length),
  ]);
  return [
    refusals.length > 0 && ["Refused examples, by the compiler's error", ...refusals].join("\n"),
    untranslated.length > 0 &&
      columns([["Not translated", "Most in", "Packages", "Examples"], ...untranslated], 2),
  ]
    .filter(Boolean)
    .join("\n\n");
}

/** The first sentence without its names, so that one kind of error is one row. */
function kindOf({ code, message }: ExampleError): string {
  const general = message.replace(/(?<=^|\s)'.*?'(?=$|[\s.,:;)])/g, "…").replace(/\b\d+\b/g, "n");
  return `${code}: ${oneLine(general.split(/(?<=\.)(?: |$)/)[0] ?? "", 110)}`;
}

interface Cause {
  cause: string;
  examples: [Found, ...Found[]];
  /** Each package with its count, the largest first. */
  most: [name: string, count: number][];
}

/** By how many packages have it, since one package may repeat an example hundreds of times. */
function ranked(all: Found[], causeOf: (example: Found) => string | undefined): Cause[] {
  const causes = [...groupBy(all, causeOf)].flatMap(([cause, examples]): Cause | [] => {
    const most = Array.from(
      groupBy(examples, ({ name }) => name),
      ([name, { length }]): [string, number] => [name, length],
    );
    return cause === undefined ? [] : { cause, examples, most: most.sort((a, b) => b[1] - a[1]) };
  });
  causes.sort((a, b) => b.most.length - a.most.length || b.examples.length - a.examples.length);
  return causes.slice(0, causesShown);
}

function list(most: Cause["most"]): string {
  return most
    .slice(0, packagesShown)
    .map(([name, count]) => `${name} ${count}`)
    .join(", ");
}
