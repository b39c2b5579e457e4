import fc from "fast-check";
import { expect, test } from "vitest";
import { convertWithTrees } from "../../converter/convert.js";
import { identifier } from "../../converter/print/escape.js";
import { platform, typingsOf } from "../converter/typings.js";
import { runBundled } from "../support/bundle.js";
import { compilePrograms } from "../support/fable.js";
import { integration } from "../support/tags.js";
import { hostileText, seed, signs } from "./hostile-text.js";

// Fable takes long to start, so all samples are one package. The first ones have every sign.
const texts = [
  ...new Set([
    ...[0, 1, 2, 3].map((part) => signs.filter((_, index) => index % 4 === part).join("")),
    ...["Plain", "a b=c/>", 'a"b', "a&amp;b", "a\\b", "a\nb", "a${entryDir}"],
    ...fc.sample(hostileText, { seed, numRuns: 6 }),
  ]),
  // F# reads half of a surrogate pair as the replacement character.
].map((text) => text.toWellFormed());
const exportName = (text, index) => JSON.stringify(`${text}${index}`);

function declarations(text, index) {
  const [quoted, prose] = [JSON.stringify(text), text.replaceAll("*/", "* /")];
  return `
/** ${prose}\nlet broken =\n@param a ${prose}\n@returns ${prose}\n@deprecated ${prose} */
export function documented${index}(a: string): string;
export type Choice${index} = ${quoted} | "plain";
export enum Mode${index} { Odd = ${quoted} }
export function Switch${index}(props: { mode?: Mode${index} }): JSX.Element;
export interface Property${index} { readonly ${quoted}: string; other: 1 }
export interface Method${index} { ${quoted}(): string; other(): void }
export interface Tagged${index} { ${quoted}: ${quoted}; size?: number }
export function Button${index}(props: { kind?: Choice${index} }): JSX.Element;
export function Field${index}(props: { ${quoted}?: number; size?: number }): JSX.Element;
declare class Thing${index} { mark: number }
export { Thing${index} as ${exportName(text, index)} };`;
}

const framework = `export interface VNode { tag: string; props: {} }
export namespace JSX { interface Element extends VNode {} }`;
const typings = typingsOf({ kit: framework + texts.map(declarations).join("") });
for (const [index, text] of texts.entries()) {
  const file = `/kit@1.0.0/${index}.d.ts`;
  const exported = `export const specifier${index}: string;`;
  typings.files[file] = { text: exported, package: "kit", imports: {}, typeReferences: {} };
  typings.entries.push({ subpath: `./${index}${text}`, specifier: `kit/${index}${text}`, file });
}

const kit = `export const jsx = (tag, props) => props;
${texts.map((text, index) => `export const Button${index} = 0, Switch${index} = 0, Field${index} = 0; class T${index} { mark = ${index} } export { T${index} as ${exportName(text, index)} };`).join("\n")}`;

/** `kit` is the module above, and each of its subpaths exports its own specifier. */
const modules = {
  name: "kit",
  setup(bundler) {
    bundler.onResolve({ filter: /^kit/ }, ({ path }) => ({ path, namespace: "kit" }));
    bundler.onLoad({ filter: /^/, namespace: "kit" }, ({ path }) => {
      const index = /^kit\/(\d+)/.exec(path)?.[1];
      const names = texts.map((_, at) => `specifier${at} = ${JSON.stringify(path)}`);
      return { contents: index === undefined ? kit : `export const ${names.join()};` };
    });
    bundler.onResolve({ filter: /^file:/ }, ({ path }) => ({ path, external: true }));
  },
};

test(
  "text from typings reaches JavaScript as the same text, or is left out with a reason",
  integration,
  async () => {
    const options = { id: "Kit", prefix: "Bindery", platform, links: [] };
    const { binding, naming } = convertWithTrees(typings, options);
    const { declarations: all, names: places } = naming.binding;
    const pathOf = ({ id }) =>
      ["Kit", ...places.get(id).module, places.get(id).name].map(identifier).join(".");
    const declared = (name) => all.find(({ id }) => places.get(id)?.name === name);
    const oddMember = (type) =>
      identifier(declared(type).members.find(({ from }) => from && from.key.name !== "other").name);
    const holderOf = (name) =>
      all.find(({ members }) => members.some((each) => each.name === name));

    const checks: [fsharp: string, expected: unknown][] = [];
    for (const [index, text] of texts.entries()) {
      const { name } = declared(`Choice${index}`).cases.find(({ value }) => value === text);
      const choice = `Kit.Choice${index}.${identifier(name)}`;
      checks.push(
        [choice, text],
        [`(keys :?> Kit.Property${index}).${oddMember(`Property${index}`)}`, text],
        [`(calls :?> Kit.Method${index}).${oddMember(`Method${index}`)}()`, text],
        [`Kit.Tagged${index}.Create(size = 1.0)`, { [text]: text, size: 1 }],
        [`Kit.Exports.Button${index}(kind = ${choice})`, { kind: text }],
        [`Kit.Exports.Switch${index}(mode = Kit.Mode${index}.Odd)`, { mode: text }],
      );
      const thing = all.find(({ id }) => id.endsWith(`#Thing${index}`));
      const isConstructible = thing.members.some(({ kind }) => kind === "constructor");
      if (isConstructible) checks.push([`${pathOf(thing)}().mark`, index]);
      else expect(binding.warnings.join()).toContain(`a class as ${exportName(text, index)}`);
      const field = holderOf(`Field${index}`).members.filter(
        (each) => each.name === `Field${index}`,
      );
      if (field.some(({ parameters }) => parameters.some((each) => each.name === text)))
        checks.push([`Kit.Exports.Field${index}(${identifier(text)} = 1.0)`, { [text]: 1 }]);

      const specifier = `kit/${index}${text}`;
      const entry = holderOf(`specifier${index}`);
      if (entry) checks.push([`${pathOf(entry)}.specifier${index}`, specifier]);
      else expect(binding.warnings.join()).toContain(JSON.stringify(specifier));
    }
    const program = `open Fable.Core
let keys: obj = JsInterop.emitJsExpr () "new Proxy({}, { get: (_, key) => key })"
let calls: obj = JsInterop.emitJsExpr () "new Proxy({}, { get: (_, key) => () => key })"
let show (value: obj) = JS.console.log (JS.JSON.stringify value)
${checks.map(([fsharp]) => `show (${fsharp})`).join("\n")}`;

    const { programs, warnings } = await compilePrograms({ program }, { bindings: [binding] });
    expect(warnings).toEqual([]);
    const output = await runBundled(programs.program.path, {
      jsxImportSource: "kit",
      plugins: [modules],
    });
    const printed = output.trimEnd().split("\n");
    expect(checks.map(([fsharp], index) => [fsharp, JSON.parse(printed[index])])).toEqual(checks);
    // Nothing in a comment became code, and no character there can end the comment or its XML.
    const lines = binding.files[0].text.split("\n").filter((line) => /^\s*\/\/\//.test(line));
    expect(lines.filter((line) => line.endsWith("let broken ="))).toHaveLength(texts.length);
    const prose = lines
      .join("")
      .replace(/<\/?(summary|param|returns)( name="a")?>|&(amp|lt|gt);/g, "");
    expect(prose).not.toMatch(/[<>&\p{Cc}\p{Cs}\u2028]/u);
  },
);
