// An imported or global name, by the static members that its declaration became.
//
//   import { inc } from "semver"; inc(…)   ->   open type Bindery.Semver.Exports; inc(…)
import ts from "../../read/typescript.cjs";
import { placeKey } from "../../model/member-table.js";
import { staticsSuffix } from "../../model/ts-tree.js";
import { identifier } from "../../print/escape.js";
import { declaredName, idOf, isPlatform, packageOf } from "../../read/names/identity.js";
import { originOf } from "../../read/names/source.js";
import type { OwnedMember } from "../api.js";
import { atom, type Code, dot } from "./code.js";
import { giveUp, type MembersReference, type Reference, type Translation } from "./translation.js";
import { typeName } from "./types.js";

const { SymbolFlags } = ts;

/** F#'s own names that translations use, which `open type` must not hide. */
const fsharpNames =
  /^(async|string|float|int|ignore|not|isNull|raise|exn|defaultArg|box|unbox|fst|snd|nan|infinity|Some|None|String|Seq|Option|Async|JS)$/;

/** How a symbol is reached: by which name, from which module, and through which class or namespace. */
export interface Route {
  name: string;
  from?: string;
  parent?: ts.Symbol;
  /** If it is called, the place of the signature. The DOM and Node both declare `setTimeout`. */
  signature?: string;
}

/** The place of the signature that TypeScript resolved a call to. */
export function signatureOf(
  { checker }: Translation,
  call: ts.CallLikeExpression,
): string | undefined {
  const { declaration } = checker.getResolvedSignature(call) ?? {};
  return declaration && placesOf([declaration])[0];
}

export function placesOf(declarations: readonly ts.Node[] = []): string[] {
  return declarations.map((node) => placeKey(originOf(node, "")));
}

/** Undefined for a member of an object, which the caller looks up on that object. */
export function staticReference(
  translation: Translation,
  symbol: ts.Symbol,
  route: Route,
): Reference | undefined {
  const { api, owners } = translation;
  const container: Reference = { kind: "container", symbol, name: route.name, from: route.from };
  if (symbol.flags & (SymbolFlags.Class | SymbolFlags.Enum)) return container;
  const members = staticMembers(translation, symbol, route);
  const [first] = members;
  if (first) {
    const write = (name: string): Code => writeStatic(translation, first.owner, name, route.parent);
    return { kind: "members", key: route.name, members, write, from: route.from };
  }
  if (symbol.flags & SymbolFlags.ClassMember) return undefined;
  const id = idOf(owners, symbol);
  const hasType = api.typeNamed(id + staticsSuffix) ?? api.typeNamed(id);
  return symbol.flags & SymbolFlags.Module || hasType
    ? container
    : unbound(translation, symbol, declaredName(symbol) ?? route.name);
}

/** If the binding lacks one of its own package's values, the name is written for the compiler to refuse. */
export function unbound(
  translation: Translation,
  symbol: ts.Symbol,
  name: string,
): MembersReference {
  const owner = packageOf(translation.owners, symbol);
  if (isPlatform(owner)) giveUp(`the global ${name}`);
  if (owner !== translation.name) giveUp("a value of another package");
  return { kind: "members", key: name, members: [], write: (text) => atom(identifier(text)) };
}

/** One declaration may be exported under several names, and several may share a line. */
export function staticMembers(
  { api, owners }: Translation,
  symbol: ts.Symbol,
  { name, from, parent, signature }: Route,
): OwnedMember[] {
  const parentId = parent && idOf(owners, parent);
  const plain = (specifier?: string): string | undefined => specifier?.replace(/^node:/, "");
  function rank({ key, access, owner, places }: OwnedMember): number {
    const isMain = /^(default|\*)$/.test(access?.path.at(-1) ?? "");
    const byName =
      access?.path.at(-1) === name || key === name
        ? 3
        : key === (declaredName(symbol) ?? symbol.name)
          ? 2
          : Number(isMain && !(symbol.flags & SymbolFlags.ClassMember));
    const isInParent = owner.replace(staticsSuffix, "") === parentId;
    const isFromModule = plain(access?.from) === plain(from);
    const depth = (access?.path.length ?? 0) / 100;
    return (
      byName &&
      byName +
        4 * Number(isFromModule) +
        8 * Number(isInParent) +
        Number(places.at(-1) === signature) / 2 -
        depth
    );
  }
  const candidates = api
    .membersAt(placesOf(symbol.declarations))
    .filter((each) => each.isStatic && each.key !== undefined && rank(each) > 0);
  const [best] = candidates.toSorted((left, right) => rank(right) - rank(left));
  if (!best) return [];
  const { members } = api.contentsOf(best.owner);
  return members.flatMap((each) =>
    each.isStatic && each.key === best.key ? { ...each, owner: best.owner } : [],
  );
}

/** A default function that is passed on: `corsValue`. */
export function pluginValue({ api }: Translation, reference: Reference): Code | undefined {
  const [method] = reference.kind === "members" ? reference.members : [];
  if (reference.kind !== "members" || method?.kind !== "method" || !method.isStatic)
    return undefined;
  const name = `${method.key ?? ""}Value`;
  const value = api
    .contentsOf(method.owner)
    .members.find((each) => each.role === "helper" && each.name === name);
  return value && { ...reference.write(name), type: value.result };
}

function writeStatic(
  translation: Translation,
  owner: string,
  name: string,
  parent: ts.Symbol | undefined,
): Code {
  // A static member is written on the class that the example names, also if a base declares it.
  const onClass =
    parent &&
    parent.flags & SymbolFlags.Class &&
    typeName(translation, idOf(translation.owners, parent));
  const path = onClass || (typeName(translation, owner) ?? "");
  if (onClass || !canOpen(translation, owner, name)) return dot(atom(path), identifier(name));
  translation.opened.add(owner);
  translation.openedNames.add(name);
  return atom(identifier(name));
}

/** Whether `open type` would give the name this meaning, and change that of no other. */
function canOpen(
  { api, opened, openedNames, takenNames }: Translation,
  owner: string,
  name: string,
): boolean {
  const namesIn = (id: string): string[] => api.contentsOf(id).members.map((each) => each.name);
  if (!/^(Exports|Globals)$/.test(api.typeNamed(owner)?.name ?? "") || takenNames.has(name))
    return false;
  if ([...opened].some((other) => other !== owner && namesIn(other).includes(name))) return false;
  return (
    opened.has(owner) ||
    !namesIn(owner).some((each) => fsharpNames.test(each) || openedNames.has(each))
  );
}
