import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { formatExplanation } from "../../pipeline/format/explanation.js";
import { convertWithTrees } from "../../converter/convert.js";
import { explain } from "../../converter/explain/explain.js";
import { suggestSymbols } from "../../converter/explain/find-symbol.js";
import { ruleCatalogue } from "../../converter/model/rules.js";
import { checkout } from "../support/bindery.js";
import { integration } from "../support/tags.js";
import { bind, complaints, platform, typingsOf } from "./typings.js";

const conversionOf = (typings, options = {}) =>
  convertWithTrees(typings, {
    id: "Bindery.Pkg",
    prefix: "Bindery",
    platform,
    links: [],
    ...options,
  });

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

test("each symbol of the specs fits one screen, and each rule fires somewhere", () => {
  const folder = `${checkout}tests/converter/specs/`;
  const dep = { dep: "export interface Point { x: number }" };
  const pkg =
    'import { Point } from "dep"; export function f(p: Point): Id; export function g(): void; export class Id { a: string }';
  const overrides = {
    exclude: ["g"],
    rename: { f: "h" },
    map: [{ path: "Id", target: { name: "System.Guid", arity: 0 } }],
  };
  const runtime = { format: "commonjs", names: ["default", "__esModule"], complete: true };
  const conversions = [
    ...readdirSync(folder)
      .filter((name) => name.endsWith(".d.ts"))
      .map((name) => conversionOf(typingsOf({ pkg: readFileSync(folder + name, "utf8") }))),
    conversionOf(typingsOf({ pkg, ...dep }), { overrides }),
    conversionOf(typingsOf({ pkg, ...dep }), { links: [bind(typingsOf(dep)).linkTable] }),
    conversionOf(
      typingsOf({ pkg: "export class A { static make(): void } export class B extends A {}" }),
    ),
    conversionOf(
      typingsOf({
        pkg: `interface Events { open: string }
          interface Source { on<K extends keyof Events>(name: K, to: (event: Events[K]) => void): void }
          export class Job {} export interface Job extends Source {}`,
      }),
    ),
    conversionOf(typingsOf({ pkg: "export default function f(): void;" }, { runtime })),
  ];
  const fired = new Set();
  for (const each of conversions) {
    const own = each.binding.mappings.filter(({ from }) => from !== "platform");
    for (const path of new Set(own.map((mapping) => mapping.path))) {
      const explanation = explain(each, path);
      const lines = formatExplanation(explanation, (_, plain) => plain).split("\n");
      expect(lines.length, path).toBeLessThanOrEqual(50);
      for (const { rule } of explanation.rules) fired.add(rule);
    }
  }
  expect(Object.keys(ruleCatalogue).filter((rule) => !fired.has(rule))).toEqual([]);
});
