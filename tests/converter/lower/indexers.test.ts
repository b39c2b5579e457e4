import { expect, test } from "vitest";
import { integration } from "../../support/tags.js";
import { bind, complaints, typingsOf } from "../typings.js";

test("a read-only indexer and a writable one compile together", integration, async () => {
  const sample = "export interface Bag { readonly [key: string]: string; [key: symbol]: number }";
  const binding = bind(typingsOf({ sample }));
  expect(binding.files[0].text).toContain("abstract Item: key: string -> string");
  expect(await complaints(binding)).toEqual([]);
});
