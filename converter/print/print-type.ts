// Writes each name as short as it can be without meaning something else where it stands.
import { cached } from "../../common/collections.js";
import type { FsBinding } from "../model/fs-binding.js";
import type { CoreName, FsType, SupportName } from "../model/fs-tree.js";
import { identifier } from "./escape.js";
import { isSupportName } from "./support.js";

/** The types and modules that a binding or a module declares, each with those inside it. */
export type DeclaredNames = Map<string, DeclaredNames>;

export interface Naming {
  binding: FsBinding;
  id: string;
  prefix: string;
  supportNamespace: string;
  declared: DeclaredNames;
  /** The names that `open` brings into scope, which a module may have too. */
  namespaces: ReadonlySet<string>;
  /** What the text turned out to need. */
  used: { bindings: Set<string>; support: Set<SupportName> };
  /** The module that the text stands in. */
  module: readonly string[];
  /** What is printed in this module so far: types with arguments, and names by their ID. */
  printed: Map<FsType | string, string>;
  /** The namings of the modules inside it. */
  inner: Map<string, Naming>;
}

/** For the module at this path from that of `naming`. */
export function inModule(naming: Naming, [name, ...rest]: readonly string[]): Naming {
  if (name === undefined) return naming;
  const inner = cached(naming.inner, name, (): Naming => ({
    ...naming,
    module: [...naming.module, name],
    printed: new Map(),
    inner: new Map(),
  }));
  return inModule(inner, rest);
}

/**
 * `System` is not opened: its extension methods would be searched at every mention of an interface,
 * which makes Fable's build for Node many times slower.
 */
const systemTypes: Partial<Record<CoreName, string>> = {
  Func: "System.Func",
  Action: "System.Action",
  Delegate: "System.Delegate",
  DateTime: "System.DateTime",
  Type: "System.Type",
  FormattableString: "System.FormattableString",
  IList: "System.Collections.Generic.IList",
  Regex: "System.Text.RegularExpressions.Regex",
};

const notations: Partial<Record<CoreName, (args: string[]) => string>> = {
  option: (args) => `${args.join()} option`,
  list: (args) => `${args.join()} list`,
  array: (args) => `${args.join()}[]`,
  tuple: (args) => `(${args.join(" * ")})`,
  function: (args) => `(${args.join(" -> ")})`,
};

/** Among the enclosing modules, by their depth. */
function levelsDeclaring({ declared, module }: Naming, name: string): number[] {
  const levels: number[] = [];
  let names: DeclaredNames | undefined = declared;
  for (let level = 0; names && level <= module.length; level++) {
    if (names.has(name)) levels.push(level);
    names = names.get(module[level] ?? "");
  }
  return levels;
}

function isDeclared(naming: Naming, name: string): boolean {
  return levelsDeclaring(naming, name).length > 0;
}

/** A name from an opened namespace. */
export function openedName(naming: Naming, namespace: string, name: string, suffix = ""): string {
  const [first = ""] = name.split(".");
  return isDeclared(naming, name.includes(".") ? first : name + suffix)
    ? `${namespace}.${name}`
    : name;
}

export function printType(naming: Naming, type: FsType): string {
  if (type.kind === "variable") return `'${type.name}`;
  if (type.hasReceiver) naming.used.support.add("Receiver");
  if (type.isRendered) naming.used.support.add("Children");
  return type.args.length > 0
    ? cached(naming.printed, type, () => printWithArguments(naming, type))
    : printName(naming, type);
}

function printWithArguments(naming: Naming, type: Exclude<FsType, { kind: "variable" }>): string {
  const args = type.args.map((each) => printType(naming, each));
  const notation = type.kind === "core" ? notations[type.name] : undefined;
  return notation ? notation(args) : `${printName(naming, type)}<${args.join(", ")}>`;
}

function printName(naming: Naming, type: Exclude<FsType, { kind: "variable" }>): string {
  return type.kind === "core"
    ? coreName(naming, type.name, type.args.length)
    : cached(naming.printed, type.id, () => shortestName(naming, type.id));
}

function coreName(naming: Naming, name: CoreName, arity: number): string {
  if (isSupportName(name)) {
    naming.used.support.add(name);
    return openedName(naming, naming.supportNamespace, name);
  }
  if (name === "ResizeArray") return openedName(naming, "Microsoft.FSharp.Collections", name);
  if (name === "U" || name.includes("."))
    return openedName(naming, "Fable.Core", name === "U" ? `U${arity}` : name);
  return systemTypes[name] ?? name;
}

function shortestName(naming: Naming, id: string): string {
  const own = naming.binding.names.get(id);
  if (own) {
    const differs = own.module.findIndex((segment, level) => segment !== naming.module[level]);
    const shared = differs < 0 ? own.module.length : differs;
    const path = [...own.module.slice(shared), own.name];
    const [first = ""] = path;
    // F# looks for `A.B` in every module `A` in scope, and does not start with the nearest.
    const isShared =
      path.length > 1 &&
      (naming.namespaces.has(first) || levelsDeclaring(naming, first).length > 1);
    const isHidden = isShared || levelsDeclaring(naming, first).some((level) => level > shared);
    return (isHidden ? [...naming.id.split("."), ...own.module, own.name] : path)
      .map(identifier)
      .join(".");
  }
  const linked = naming.binding.linked.get(id);
  if (!linked) throw new Error(`Nothing declares ${id}.`);
  naming.used.bindings.add(linked.binding);
  const path = [...linked.binding.split("."), ...linked.module, linked.name];
  const short = linked.binding.startsWith(`${naming.prefix}.`)
    ? path.slice(naming.prefix.split(".").length)
    : path;
  return (isDeclared(naming, short[0] ?? "") ? path : short).map(identifier).join(".");
}
