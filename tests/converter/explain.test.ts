import { expect, test } from "vitest";
import { formatExplanation } from "../../pipeline/format/explanation.js";
import { explain } from "../../converter/explain/explain.js";
import { suggestSymbols } from "../../converter/explain/find-symbol.js";
import { integration } from "../support/tags.js";
import { specFiles } from "./spec-files.js";
import { bind, complaints, conversionOf, typingsOf } from "./typings.js";

const client = typingsOf({
  pkg: `import { Thing } from "gone";
export interface Options {
  level?: "low" | "high";
  meta: object;
  extra?: Thing;
  either: { id: string } | Function;
}
export interface MoreOptions extends Options { retries: number }
export class Base { name: string }
export class Client extends Base {
  constructor(url: string, tag: \`v\${number}\`);
  get<K extends keyof Options>(key: K): Options[K];
  pair(): [string, ...number[]];
}
export function connect(target: string | number, options?: Partial<Options>): Promise<object>;
export function nothing(): null;
export type Anything = {};`,
});
const conversion = conversionOf(client);
const rulesOf = (symbol) => explain(conversion, symbol).rules.map(({ rule }) => rule);

test("an explanation gives the declaration, the rules, the F# and each loss with its override", async () => {
  const text = formatExplanation(explain(conversion, "connect"), (_, plain) => plain);
  await expect(text).toMatchFileSnapshot("expected/explain-connect.txt");
});

test("only the rules that fired are named", () => {
  expect(rulesOf("Options.level")).toEqual(["string-enum", "hoisted", "option", "factory"]);
  expect(rulesOf("Base.name")).toEqual([]);
  expect(rulesOf("Client.get")).toEqual(
    expect.arrayContaining(["bounded", "parameter-erased", "keyed-overloads"]),
  );
});

test.each([
  ["ranked", "export function pick(key: string, ...fallback: string[]): string;"],
  ["open-result", "export function pick<Any1>(value: Any1): Any1;"],
  ["ranked", "export function pick<Fallback>(value: Fallback): Fallback;"],
])("a name that looks like the mark of %s is not taken for it", (rule, pkg) => {
  const { rules } = explain(conversionOf(typingsOf({ pkg })), "pick");
  expect(rules.map((each) => each.rule)).toContain("value");
  expect(rules.map((each) => each.rule)).not.toContain(rule);
});

test("only what the manifest leaves out is called excluded", () => {
  const pkg = typingsOf({ pkg: "export interface Shape { area: number; sides: number }" });
  const [rejected] = bind(pkg).files[0].spans.filter(({ origin }) => origin.path === "Shape.area");
  const both = conversionOf(pkg, {
    overrides: { exclude: ["Shape.sides"] },
    rejected: [rejected.origin],
  });
  expect(explain(both, "Shape.sides").rules.map(({ rule }) => rule)).toEqual(["excluded"]);
  expect(explain(both, "Shape.area").rules).toEqual([]);
});

test.each([
  ["Exports.connect", "connect"],
  ["OptionsLevel", "Options.level"],
  ["Client.name", "Base.name"],
  ["Client.constructor", "Client.new"],
])("%s means %s", (name, symbol) => {
  expect(explain(conversion, name).symbol).toBe(symbol);
});

test("a mistyped symbol has no explanation, but suggestions", () => {
  expect(explain(conversion, "Options.levl")).toBeUndefined();
  expect(suggestSymbols(conversion.listed, "Options.levl")[0]).toBe("Options.level");
});

test(
  "the overrides that it suggests mend their losses, and the result compiles",
  integration,
  async () => {
    const symbols = ["Options", "Client", "connect", "nothing", "Anything"];
    const losses = symbols.flatMap((symbol) => explain(conversion, symbol).losses);
    expect(new Set(losses.map(({ kind }) => kind)).size).toBeGreaterThanOrEqual(7);
    const paths = new Set(losses.flatMap(({ override }) => Object.keys(override.map)));
    const map = Array.from(paths, (path) => ({ path, target: { name: "System.Guid", arity: 0 } }));

    const mended = conversionOf(client, { overrides: { map } });
    expect(mended.binding.overrides.problems).toEqual([]);
    expect(symbols.flatMap((symbol) => explain(mended, symbol).losses)).toEqual([]);
    const signatures = mended.binding.mappings.map(({ fsharp }) => fsharp).join("\n");
    expect(signatures).toContain("-> JS.Promise<System.Guid>");
    expect(signatures).toContain("Options.extra: System.Guid option");
    expect(signatures).toContain("PartialOptions.meta: System.Guid option");
    expect(signatures).toMatch(/MoreOptions\.Create: .*meta: System\.Guid/);
    expect(await complaints(mended.binding)).toEqual([]);
  },
);

test.each(specFiles)("each symbol of the spec $name fits one screen", ({ read }) => {
  const spec = conversionOf(typingsOf({ pkg: read("d.ts") }));
  const own = spec.binding.mappings.filter(({ from }) => from !== "platform");
  for (const path of new Set(own.map((mapping) => mapping.path))) {
    const lines = formatExplanation(explain(spec, path), (_, plain) => plain).split("\n");
    expect(lines.length, path).toBeLessThanOrEqual(50);
  }
});
