/**
 * The options of a test or suite that needs an F# compiler, a registry or a browser, and so is not
 * part of `npm run test:quick`: `test("it compiles", integration, async () => …)`.
 */
export const integration = { tags: ["integration"] };
