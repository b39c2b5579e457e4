// The entry of this folder: a package's own examples, as F# against its binding.
import type { PlatformTypings, Typings } from "../../common/typings.js";
import type { Example } from "../model/examples.js";
import { digest } from "../model/names/words.js";
import { fileOwners } from "../read/names/identity.js";
import { type BindingTables, joinTables } from "./api.js";
import { findExamples } from "./find/find-examples.js";
import { translateExample } from "./translate/translate-example.js";

export interface ExampleOptions {
  prefix: string;
  platform: PlatformTypings;
  own: BindingTables;
  /** The platform's, then those of the listed dependencies. */
  others: BindingTables[];
}

/** Every example that counts, those of the README first. */
export function translateExamples(typings: Typings, options: ExampleOptions): Example[] {
  const { prefix, platform, own, others } = options;
  const subject = {
    api: joinTables([own, ...others]),
    owners: fileOwners(typings, platform, typings.name),
    id: own.links.binding,
    name: typings.name,
    prefix,
  };
  return findExamples(typings, platform).map((found) => {
    const { file, line, title, documents, text, program } = found;
    const id = digest(text.replace(/\s+/g, " "));
    return { id, file, line, title, documents, text, program, ...translateExample(found, subject) };
  });
}
