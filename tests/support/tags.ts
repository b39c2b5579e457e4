/**
 * Marks a test or suite that needs an F# compiler, a registry or a browser, which keeps it out of
 * `npm run test:quick`: `test("it compiles", integration, async () => …)`. To mark a whole file,
 * make `// @module-tag integration` its first line.
 */
export const integration = { tags: ["integration"] };
