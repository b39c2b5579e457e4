// Turns the manifest's short forms and presets into the one form that the converter takes.
import { splitSpec } from "./package-spec.js";
import { type PresetName, presets } from "./presets.js";

interface ImportOverride {
  from?: string;
  name?: string;
}

interface WrittenType {
  type: string;
  nuget?: string;
  nullable?: boolean;
}

/** The keys that a manifest may also have at its top level, where they apply to all packages. */
export interface WrittenMaps {
  map?: Record<string, string | WrittenType>;
  presets?: PresetName[];
}

export interface WrittenOverrides extends WrittenMaps {
  rename?: Record<string, string>;
  exclude?: string[];
  opaque?: string[];
  imports?: Record<string, string | ImportOverride>;
}

export interface Overrides extends Pick<WrittenOverrides, "rename" | "exclude" | "opaque"> {
  imports?: Record<string, ImportOverride>;
  /** If two entries map the same type, the later one wins. */
  map?: TypeMap[];
}

interface TypeMap {
  path: string;
  target: { name: string; arity: number; nullable: boolean; nuget?: NuGetReference };
  isShared: boolean;
  isPreset: boolean;
}

export interface NuGetReference {
  id: string;
  version: string;
}

/** The manifest's own `nuget` values, by ID in lower case. They replace a preset's version. */
export type NuGetVersions = ReadonlyMap<string, NuGetReference>;

export function withOverrides<Entry extends WrittenOverrides>(
  entry: Entry,
  shared: WrittenMaps,
  versions: NuGetVersions,
): Omit<Entry, keyof WrittenOverrides> & { overrides?: Overrides } {
  const { rename, exclude, opaque, imports, map, presets, ...rest } = entry;
  const maps = [
    ...typeMaps(shared, true, versions),
    ...typeMaps({ map, presets }, false, versions),
  ];
  const overrides: Overrides = {
    ...(rename && { rename }),
    ...(exclude && { exclude }),
    ...(opaque && { opaque }),
    ...(imports && { imports: inLongForm(imports, (from) => ({ from })) }),
    ...(maps.length > 0 && { map: maps }),
  };
  return Object.keys(overrides).length > 0 ? { ...rest, overrides } : rest;
}

export function parseNuGetReference(text: string): NuGetReference {
  const { name, range } = splitSpec(text);
  return { id: name, version: range };
}

function typeMaps(written: WrittenMaps, isShared: boolean, versions: NuGetVersions): TypeMap[] {
  const toMap = (
    path: string,
    { type, nuget, nullable = false }: WrittenType,
    isPreset: boolean,
  ): TypeMap => {
    const [name = type, parameters] = type.split("<");
    const reference = nuget === undefined ? undefined : parseNuGetReference(nuget);
    const target = {
      name,
      arity: parameters?.split(",").length ?? 0,
      nullable,
      ...(reference && { nuget: versions.get(reference.id.toLowerCase()) ?? reference }),
    };
    return { path, target, isShared, isPreset };
  };
  const preset = (written.presets ?? [])
    .flatMap((name) => presets[name])
    .flatMap(({ types, ...group }) =>
      Object.entries(types).flatMap(([path, type]) =>
        type ? toMap(path, { ...group, type }, true) : [],
      ),
    );
  const own = Object.entries(inLongForm(written.map ?? {}, (type): WrittenType => ({ type })));
  return [...preset, ...own.map(([path, type]) => toMap(path, type, false))];
}

function inLongForm<T extends object>(
  values: Record<string, string | T>,
  lengthen: (text: string) => NoInfer<T>,
): Record<string, T> {
  return Object.fromEntries(
    Object.entries(values).map(([key, value]) => [
      key,
      typeof value === "string" ? lengthen(value) : value,
    ]),
  );
}
