import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
// Here, where Fable is running anyway.
import "../faults/text-in-code.js";
import { runWithJsx } from "../support/bundle.js";
import { compileAssemblies, hasDotnet } from "../support/dotnet.js";
import { compilePrograms } from "../support/fable.js";
import { integration } from "../support/tags.js";
import { bind, typingsOf } from "./typings.js";

const spec = (file) =>
  readFileSync(new URL(`specs/objects/components.${file}`, import.meta.url), "utf8");
const typings = typingsOf({ kit: spec("d.ts") });

test("a list of props reaches the component with exact keys", integration, async () => {
  const program = `open Fable.Core
open Fable.Core.JsInterop
open Bindery.Kit
open type Bindery.Kit.Exports
let props = [ ButtonProp.AriaLabel "Save"; ButtonProp.Size ButtonPropsSize.Small; ButtonProp.Custom("data-Id", 7) ]
printfn "%s" (JS.JSON.stringify (keyValueList CaseRules.None props))
printfn "%s" (render (Button(ButtonProp.ToProps props, "Go")))
printfn "%s" (render (Bell.Render(IconProp.ToProps [ IconProp.StrokeWidth 2.0 ])))
(ButtonProp.ToProps [ ButtonProp.OnClick(fun count -> printfn "%g" count) ]).onClick.Value.Invoke 3.0
printfn "%s" (JS.JSON.stringify (keyValueList CaseRules.None [ ButtonProp.AriaLabel "Open" ]))`;
  const files = {
    "node_modules/kit/package.json":
      '{ "exports": { ".": "./kit.mjs", "./jsx-runtime": "./kit.mjs" } }',
    "node_modules/kit/kit.mjs": spec("mjs"),
  };
  const bindings = [bind(typings, { propUnions: true })];
  const setting = hasDotnet ? await compileAssemblies({ program }, bindings) : { bindings };
  const { programs, warnings } = await compilePrograms({ program }, { ...setting, files });
  expect(warnings).toEqual([]);
  expect((await runWithJsx(programs.program.path, { jsxImportSource: "kit" })).split("\n")).toEqual(
    [
      '{"aria-label":"Save","size":"small","data-Id":7}',
      'Button{"aria-label":"Save","size":"small","data-Id":7}Go',
      'Bell{"stroke-width":2}',
      "3",
      '{"aria-label":"Open"}',
      "",
    ],
  );
});

test("without the option there is no such union", () => {
  expect(bind(typings).files[0].text).not.toContain("ToProps");
});

test("a renamed component keeps its value beside it", () => {
  const { mappings } = bind(typings, { overrides: { rename: { Button: "Push" } } });
  const names = mappings
    .filter(({ path }) => path === "Button")
    .map(({ fsharp }) => fsharp.split(":")[0]);
  expect(new Set(names)).toEqual(new Set(["Exports.Push", "Exports.PushComponent"]));
});

test("a component gives and takes the F# type that its framework's element is mapped to", () => {
  const target = { name: "Acme.Element", arity: 0 };
  const { mappings } = bind(typings, { overrides: { map: [{ path: "VNode", target }] } });
  expect(mappings.map(({ fsharp }) => fsharp)).toContain(
    "Exports.Tabs: children: Acme.Element[] * ?key: string -> Acme.Element",
  );
});
