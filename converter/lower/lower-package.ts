import type { FsBinding } from "../model/fs-binding.js";
import type { LinkedType } from "../model/link-table.js";
import type { TsPackage } from "../model/ts-tree.js";
import type { PassOptions } from "./pass.js";
import { passes } from "./passes.js";
import { type TranslateOptions, translatePackage } from "./translate/translate-package.js";

/** From the TypeScript tree to the F# tree. `linked` has the types of other bindings, by ID. */
export function lowerPackage(
  source: TsPackage,
  linked: ReadonlyMap<string, LinkedType>,
  options: TranslateOptions & PassOptions = {},
): FsBinding {
  let binding = translatePackage(source, linked, options);
  for (const pass of passes) binding = pass(binding, options);
  return binding;
}
