// @module-tag integration
import { expect, test } from "vitest";
import { compilePrograms, runProgram } from "../support/fable.js";

const binding = (id, body) => ({
  id,
  references: [],
  files: [{ name: `${id}.fs`, text: `module ${id}\nopen Fable.Core\n${body}`, spans: [] }],
});

test("a program runs against an installed package", async () => {
  const ms = binding("Ms", `[<ImportDefault("ms")>]\nlet ms (text: string) : float = jsNative`);
  const { stdout, javascript } = await runProgram(`printfn "%g" (Ms.ms "2s")`, {
    bindings: [ms],
    packages: ["ms@2.1.3"],
  });
  expect(stdout).toBe("2000\n");
  expect(javascript).toContain('from "ms"');
});

test("programs compile together and run apart", async () => {
  const greeter = binding(
    "Greeter",
    `[<Import("name", "./greeter.js")>]\nlet name: string = jsNative`,
  );
  const platform = {
    ...binding("Platform", `let shout (text: string) = text + "!"`),
    shared: true,
  };
  const { programs, bindings } = await compilePrograms(
    { greets: `printfn "%s" (Platform.shout Greeter.name)`, throws: `failwith "on purpose"` },
    { bindings: [platform, greeter], files: { "greeter.js": 'export const name = "Ada";' } },
  );
  expect(await programs.greets.run()).toBe("Ada!\n");
  await expect(programs.throws.run()).rejects.toThrow("on purpose");
  expect(bindings.Greeter.trim()).toBe("");
});

test("a program that does not compile is an error that shows its line", async () => {
  await expect(runProgram("let x: int = missing")).rejects.toThrow("F#: let x: int = missing");
});
