import { test } from "vitest";
import { findSdk } from "../../converter/verify/dotnet-sdk.js";

export const hasDotnet = (await findSdk()) !== undefined;

/** A test that needs the .NET SDK: skipped without one, or failed if BINDERY_REQUIRE_DOTNET=1. */
export function dotnetTest(title: string, body: () => Promise<void> | void) {
  test(title, async ({ skip }) => {
    if (hasDotnet) return body();
    if (process.env.BINDERY_REQUIRE_DOTNET === "1") {
      throw new Error("This test needs the .NET SDK, and BINDERY_REQUIRE_DOTNET=1 forbids a skip.");
    }
    process.stderr.write(`Skipped, because there is no .NET SDK: ${title}\n`);
    skip("needs the .NET SDK");
  });
}
