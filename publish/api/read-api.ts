// Turns a listing into the types and members that F# code can use, with type names resolved.
import { groupBy } from "../../common/collections.js";
import { hasModifier, type ListedMapping, type Listing } from "./listing.js";
import {
  type Attribute,
  type MemberSignature,
  parseAttributes,
  parseMemberSignature,
  parseTypeSignature,
  type TypeSignature,
} from "./parse-signature.js";
import { declarationKey, isOwn, isVariable, mapType, named, type Type } from "./type.js";

export interface ApiType extends TypeSignature {
  mapping: ListedMapping;
  attributes: Attribute[];
}

export interface ApiMember extends MemberSignature {
  mapping: ListedMapping;
  attributes: Attribute[];
  isStatic: boolean;
  /** From this parameter on, the arguments become the fields of one object (`ParamObject`). */
  firstField?: number;
}

export interface Api {
  /** By `declarationKey`. A type that only holds values, such as `Exports`, is not among them. */
  types: Map<string, ApiType>;
  /** By `memberKey`. */
  members: Map<string, [ApiMember, ...ApiMember[]]>;
  /** The parsed form of each mapping that is bound. */
  items: Map<ListedMapping, ApiType | ApiMember>;
  /** The API that holds a type of another binding, by the type's name. */
  foreign?: (name: string) => Api | undefined;
}

/** How the types that a listing declares are named. */
interface Scope {
  /** A dot for the binding's own types, and `Dom.` for those of the binding `Bindery.Dom`. */
  root: string;
  declares: (name: string) => boolean;
}

export const isType = (item: ApiType | ApiMember | undefined): item is ApiType =>
  item !== undefined && "self" in item;

export const isMember = (item: ApiType | ApiMember | undefined): item is ApiMember =>
  item !== undefined && "owner" in item;

/** Otherwise it is an anonymous type, which Bindery named. */
export function isDeclaredByName({ mapping }: ApiType): boolean {
  return /^(type|interface|class|enum) /.test(mapping.typescript);
}

/** The type itself, or the one that has the member. */
export function declarationOf(item: ApiType | ApiMember): Type {
  return isType(item) ? item.self : item.owner;
}

/** The types that its signature or its heading is made of. */
export function typesIn(item: ApiType | ApiMember): Type[] {
  if (isType(item)) return item.target ? [...item.bases, item.target] : item.bases;
  const constraints = item.typeParameters.flatMap(({ constraint }) => constraint ?? []);
  return [...item.parameters.map(({ type }) => type), ...constraints, item.result];
}

/** The overloads of a member share a key. */
export function memberKey(owner: Type, name: string): string {
  return `${declarationKey(owner)} ${name}`;
}

export function typeOf(api: Api, type: Type): ApiType | undefined {
  return declaring(api, type)?.types.get(declarationKey(type));
}

/** The members of that name which the type itself declares. */
export function membersOf(api: Api, owner: Type, name: string): ApiMember[] {
  return declaring(api, owner)?.members.get(memberKey(owner, name)) ?? [];
}

export function declaring(api: Api, type: Type): Api | undefined {
  return isOwn(type) ? api : api.foreign?.(type.name);
}

export function readApi({ id, mappings }: Listing, scope?: Scope): Api {
  const written = mappings.flatMap((mapping) => (mapping.fsharp === null ? [] : parse(mapping)));
  const declared = new Set(written.filter(isType).map(({ self }) => self.name));
  const names = scope ?? { root: ".", declares: (name: string) => declared.has(name) };
  const all = written.map((item) => resolve(item, names, id));
  return {
    types: new Map(all.filter(isType).map((type) => [declarationKey(type.self), type])),
    members: groupBy(all.filter(isMember), ({ owner, name }) => memberKey(owner, name)),
    items: new Map(all.map((item) => [item.mapping, item])),
  };
}

function parse(mapping: ListedMapping): ApiType | ApiMember {
  const text = mapping.fsharp ?? "";
  const attributes = parseAttributes(mapping.interop);
  const type = mapping.kind === "type" ? parseTypeSignature(text) : undefined;
  if (type) return { ...type, mapping, attributes };

  const parsed = mapping.kind === "type" ? undefined : parseMemberSignature(text);
  const signature = parsed ?? opaqueProperty(mapping.path, text);
  const { kind, name } = signature;
  const isStatic =
    mapping.kind === "value" || kind === "case" || name === "new" || hasModifier(mapping, "static");
  return { ...signature, mapping, attributes, isStatic, firstField: firstFieldOf(attributes) };
}

/** Stands in for a malformed signature. Its type is the whole text, so any change to it is breaking. */
function opaqueProperty(name: string, text: string): MemberSignature {
  return {
    kind: "property",
    owner: named(""),
    name,
    typeParameters: [],
    parameters: [],
    result: named(text),
    settable: false,
    typeText: text,
  };
}

function firstFieldOf(attributes: Attribute[]): number | undefined {
  const found = attributes.find(({ name }) => name === "ParamObject" || name === "JSX.Component");
  return found && Number(found.args[0] ?? 0);
}

/**
 * Qualifies type names, and names type variables by position, so that renaming one changes nothing.
 * The owner's are `'#0`, `'#1`, and a method's own are `'!0`, `'!1`.
 */
function resolve(item: ApiType | ApiMember, names: Scope, id: string): ApiType | ApiMember {
  const container = declarationOf(item);
  const own = isType(item) ? [] : item.typeParameters.map(({ variable }) => variable);
  const positions = new Map([
    ...container.args.map(({ name }, index) => [name, `'#${index}`] as const),
    ...own.map(({ name }, index) => [name, `'!${index}`] as const),
  ]);
  const scopes = container.name.split(".").map((_, depth, path) => path.slice(0, depth).join("."));
  const resolveType = (root: Type): Type =>
    mapType(root, (type) =>
      isVariable(type)
        ? { ...type, name: positions.get(type.name) ?? type.name, written: type.name }
        : { ...type, name: fullName(type.name, scopes, names, id) },
    );
  const self = named(names.root + container.name, ...container.args.map(resolveType));
  if (isType(item))
    return {
      ...item,
      self,
      bases: item.bases.map(resolveType),
      target: item.target && resolveType(item.target),
    };
  return {
    ...item,
    owner: self,
    typeParameters: item.typeParameters.map(({ variable, constraint }) => ({
      variable: resolveType(variable),
      constraint: constraint && resolveType(constraint),
    })),
    parameters: item.parameters.map((each) => ({ ...each, type: resolveType(each.type) })),
    result: resolveType(item.result),
  };
}

/**
 * A listing writes the shortest name that is unambiguous in its module, so one type has several
 * spellings. This picks one. In module `A` of `Bindery.Pkg`, both `Box` and `Bindery.Pkg.A.Box`
 * become `.A.Box`, and `Bindery.Es.Map` becomes `Es.Map`.
 */
function fullName(name: string, scopes: string[], { root, declares }: Scope, id: string): string {
  const within = (scope: string): string => (scope === "" ? name : `${scope}.${name}`);
  const scope = scopes.findLast((each) => declares(within(each)));
  if (scope !== undefined) return root + within(scope);
  if (!name.includes(".")) return name;
  const local = name.slice(id.length + 1);
  if (name.startsWith(`${id}.`) && declares(local)) return root + local;
  return foreignName(name, id);
}

/** Without the start that it shares with the ID of the binding that names it. */
export function foreignName(name: string, id: string): string {
  const path = name.replace(/^(Fable\.Core|Microsoft\.FSharp\.Collections)\./, "").split(".");
  const prefix = id.split(".").slice(0, -1);
  return path.slice(path.findIndex((segment, index) => segment !== prefix[index])).join(".");
}
