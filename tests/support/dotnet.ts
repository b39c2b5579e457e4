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
