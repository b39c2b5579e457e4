import { join } from "node:path";
import { defaultCacheDirectory } from "../../common/cache/cache.js";
import type { Project } from "../../converter/verify/compiler.js";
import { createDotnetCompiler } from "../../converter/verify/dotnet/dotnet-compiler.js";
import { toUnit } from "../../converter/verify/units.js";
import { asModule } from "./program-files.js";
import { test } from "vitest";
import { findSdk } from "../../converter/verify/dotnet/dotnet-sdk.js";
import { integration } from "./tags.js";

export const hasDotnet = (await findSdk()) !== undefined;

/**
 * An integration test that needs the .NET SDK. `others` names any further needs, each with whether
 * it is met. If one is not, the test is skipped, or fails if BINDERY_REQUIRE_DOTNET=1.
 */
export function dotnetTest(
  title: string,
  body: () => Promise<void> | void,
  others: Record<string, boolean> = {},
) {
  testNeeding({ ".NET SDK": hasDotnet, ...others }, title, body);
}

export function testNeeding(
  needs: Record<string, boolean>,
  title: string,
  body: () => Promise<void> | void,
) {
  const [missing] = Object.entries(needs).find(([, has]) => !has) ?? [];
  test(title, integration, async ({ skip }) => {
    if (missing === undefined) return body();
    if (process.env.BINDERY_REQUIRE_DOTNET === "1") {
      throw new Error(`There is no ${missing}, and BINDERY_REQUIRE_DOTNET=1 forbids a skip.`);
    }
    process.stderr.write(`Skipped, because there is no ${missing}: ${title}\n`);
    skip(`there is no ${missing}`);
  });
}

/** Compiles the bindings with .NET, and then the programs against their assemblies. */
export async function compileAssemblies(programs: Record<string, string>, bindings: Project[]) {
  const files = Object.entries(programs).map(([name, text], index) => asModule(name, text, index));
  const project = { id: "Programs", files, references: bindings.map(({ id }) => id) };
  const cache = defaultCacheDirectory();
  const compiler = await createDotnetCompiler(await findSdk(), cache);
  const unit = toUnit(project, bindings, compiler.fingerprint);
  try {
    const ofBindings = await Promise.all(unit.references.map(compiler.compile));
    return {
      complaints: [...ofBindings.flat(), ...(await compiler.compile(unit))],
      assemblies: unit.references.map(({ hash, id }) => join(cache, "dotnet", hash, `${id}.dll`)),
    };
  } finally {
    await compiler.close();
  }
}
