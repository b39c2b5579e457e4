// Sets the diff's verdicts beside the compiler's.
import { join } from "node:path";
import { defaultCacheDirectory } from "../../common/cache/cache.js";
import { createDotnetCompiler } from "../../converter/verify/dotnet/dotnet-compiler.js";
import { restoreReferences } from "../../converter/verify/dotnet/dotnet-references.js";
import { findSdk, runDotnet } from "../../converter/verify/dotnet/dotnet-sdk.js";
import { parseFscOutput } from "../../converter/verify/dotnet/fsc-output.js";
import { toUnit } from "../../converter/verify/units.js";
import { listingOf } from "../../publish/api/listing.js";
import { readApi } from "../../publish/api/read-api.js";
import { withFormerNames } from "../../publish/diff/former-names/former-names-file.js";
import { breaksCode } from "../../publish/diff/rules.js";
import { scratchDirectory } from "../support/files.js";
import { compare } from "./compare.js";
import { isWritten, witnessOf } from "./witness.js";

/** An incomplete match, and code that is less generic than it was. */
const breakingWarnings = ["FS0025", "FS0064"];
const keyOf = ({ path, fsharp }) => `${path}: ${fsharp}`;

/**
 * `pairs` holds an old and a new binding under each name, and every pair has an ID of its own.
 * The bindings in `compiled` are referenced as assemblies, and the others are checked as sources.
 */
export async function compileWitnesses(pairs: Record<string, object[]>, compiled: object[]) {
  const referenced = ({ references }) => compiled.filter(({ id }) => references.includes(id));
  const closure = (binding) => referenced(binding).flatMap((each) => [each, ...closure(each)]);
  const listings = new Map(compiled.map((each) => [each, listingOf(each)]));
  const referencesOf = (binding) => [...new Set(closure(binding))].map((it) => listings.get(it));
  const diffs = Object.values(pairs).map(([old, next]) =>
    compare(old, next, undefined, undefined, referencesOf(old)),
  );
  const witnesses = Object.values(pairs).map(([old, next]) =>
    witnessOf(old, next, referencesOf(old)),
  );
  // What a report shows as no longer compiling is put to the compiler too.
  const shown = Object.values(pairs).map(([{ id }], index) => ({
    header: ['#nowarn "44" "3391"', ...["Fable.Core", "Bindery", id].map((name) => `open ${name}`)],
    uses: diffs[index].findings.flatMap(({ example }, at) =>
      example
        ? {
            code: `let private shown${at}${example.replace(/^let call|^/, (it) => (it ? "" : " () = "))}`,
          }
        : [],
    ),
  }));
  const [before, after] = await Promise.all(
    [0, 1].map((side) => {
      const bindings = Object.values(pairs).map(([old, binding], index) =>
        side ? withFormerNames({ binding }, diffs[index].formerNames).binding : old,
      );
      const ids = new Set([...bindings.flatMap(({ references }) => references)]);
      const assemblies = compiled.filter((each) => ids.has(each.id) || bindings.includes(each));
      return failingUses(
        [...witnesses, ...shown],
        bindings.filter((each) => !compiled.includes(each)),
        assemblies,
        compiled,
      );
    }),
  );
  return Object.entries(pairs).map(([name, [old]], index) => {
    const uses = witnesses[index].uses.filter((use) => !before.has(use));
    const used = new Set(uses.flatMap(({ mappings }) => mappings.map(keyOf)));
    const broken = uses.filter((use) => after.has(use));
    const isTied = (use) => use.namesDelegate && after.get(use).includes("A unique overload");
    const isUnusual = (use) => use.isUnusual || isTied(use);
    const alarms = diffs[index].findings
      .filter(({ rule }) => breaksCode(rule))
      .map(({ path, rule, effect, changes, consequences }) => ({
        title: `${rule} ${path}`,
        isMajor: effect === "breaking",
        // A new case or a hiding member has no old mapping, so its declaration stands for it.
        path: path.replace(/^type /, ""),
        keys: [...changes, ...consequences].flatMap((each) =>
          each.before && breaksCode(each.rule) ? keyOf(each.before) : [],
        ),
        isRemoval: changes.every(({ after }) => !after),
        isByAddition: changes.some((each) => !each.before && breaksCode(each.rule)),
      }));
    const majorsLast = alarms.toSorted((a, b) => a.isMajor - b.isMajor);
    const flagged = new Map(majorsLast.flatMap((alarm) => alarm.keys.map((key) => [key, alarm])));
    const byAddition = new Map(
      majorsLast.flatMap((alarm) => (alarm.isByAddition ? [[alarm.path, alarm]] : [])),
    );
    // A minor version may break only an unusual use.
    const listed = diffs[index].implementations;
    const isFlagged = (use) =>
      listed.includes(use.implemented) ||
      use.mappings
        .flatMap((each) => [flagged.get(keyOf(each)), byAddition.get(each.path)])
        .some((alarm) => alarm && (alarm.isMajor || isUnusual(use))) ||
      // Such a use is written for the overload with the union, and went to the one with the delegate.
      (isTied(use) &&
        alarms.some(({ title }) => title === `delegate-tied ${use.mappings[0].path}`));
    const api = readApi(listingOf(old));
    // A use that names a type which is gone fails for that, whichever overload it calls.
    const goneTypes = old.mappings
      .filter((each) => each.kind === "type" && each.fsharp && flagged.get(keyOf(each))?.isRemoval)
      .map(({ fsharp }) => `${old.id}.${/^\w+ ([\w.]+)/.exec(fsharp)[1]}`);
    const namesGoneType = ({ code }) =>
      Array.from(code.matchAll(/global\.([\w.]+)/g)).some(([, type]) => goneTypes.includes(type));
    // An object expression fails at any change, so it proves only that a member is missing.
    const implementing = uses.filter(({ implemented }) => implemented);
    const proven = new Set(
      broken
        .filter(({ implemented }) => !implemented)
        .flatMap(({ mappings }) => mappings.flatMap((each) => [keyOf(each), each.path])),
    );
    const isMissing = (path) =>
      implementing.some(
        (use) =>
          after.get(use)?.startsWith("FS0366") && path.startsWith(`${use.mappings[0].path}.`),
      );
    const failing = broken.map(({ implemented }) => implemented);
    return {
      name,
      uses: uses.length,
      unused: [...api.items.values()]
        .filter((item) => item.kind !== "extension" && isWritten(api, item))
        .map(({ mapping }) => keyOf(mapping))
        .filter((key) => !used.has(key)),
      shown: shown[index].uses.length,
      wronglyShown: shown[index].uses
        .filter((use) => before.has(use) || !after.has(use))
        .map((use) => `${use.code}\n${before.get(use) ?? "It still compiles."}`),
      missed: broken
        .filter((use) => !isFlagged(use) && !namesGoneType(use))
        .map((use) => `${use.code}\n${after.get(use)}`),
      brokenUsual: broken
        .filter((use) => !isUnusual(use))
        .map((use) => `${use.code}\n${after.get(use)}`),
      implemented: implementing.length,
      wronglyListed: implementing
        .map(({ implemented }) => implemented)
        .filter((type) => listed.includes(type) && !failing.includes(type)),
      alarms: alarms.length,
      falseAlarms: alarms
        .filter(
          ({ keys, path, isByAddition }) =>
            !keys.some((key) => proven.has(key)) &&
            !(isByAddition && (proven.has(path) || isMissing(path))),
        )
        .map(({ title }) => title),
      invalid: witnesses[index].uses
        .filter((use) => before.has(use))
        .map((use) => `${use.code}\n${before.get(use)}`),
    };
  });
}

/** At each use the checker looks again at every earlier one in the file that failed. */
function inFiles({ header, uses }) {
  const size = 300;
  return Array.from({ length: Math.ceil(uses.length / size) }, (_, index) => ({
    header,
    uses: uses.slice(index * size, (index + 1) * size),
  }));
}

/** One run of the type checker over all sources and witnesses. Gives each failing use its message. */
async function failingUses(witnesses, sources, assemblies, available) {
  const sdk = await findSdk();
  const root = join(defaultCacheDirectory(), "dotnet");
  const compiler = await createDotnetCompiler(sdk, defaultCacheDirectory());
  const project = { id: "Witness", files: [], references: assemblies.map(({ id }) => id) };
  const { references } = toUnit(project, available, compiler.fingerprint);
  await Promise.all(references.map(compiler.compile)).finally(compiler.close);

  const programs = witnesses.flatMap(inFiles).map(({ header, uses }, index) => {
    const top = [`module Witness${index}`, ...header];
    const text = [...top, ...uses.map(({ code }) => code)].join("\n");
    const useOnLine = uses.flatMap((use) => use.code.split("\n").map(() => use));
    return { name: `Witness${index}.fs`, text, header: top, uses: useOnLine };
  });
  const files = [
    ...sources.flatMap(({ id, files }) =>
      files.map((file, at) => ({ ...file, name: `${id}.${at}.fs` })),
    ),
    ...programs,
  ];
  const dlls = [
    ...(await restoreReferences(root)),
    ...references.map(({ hash, id }) => join(root, hash, `${id}.dll`)),
  ];
  const args = [
    ...["--target:library", "--targetprofile:netstandard", "--noframework", "--simpleresolution"],
    ...[
      "--typecheckonly",
      "--maxerrors:1000000",
      "--flaterrors",
      "--utf8output",
      "--out:Witness.dll",
    ],
    ...dlls.map((dll) => `-r:${dll}`),
    ...files.map(({ name }) => name),
  ];
  const texts = Object.fromEntries(files.map(({ name, text }) => [name, text]));
  const directory = await scratchDirectory({ ...texts, "fsc.rsp": args.join("\n") });
  const { output, failure } = await runDotnet([sdk.fsc, "@fsc.rsp"], directory);

  const messages = parseFscOutput(output, Object.keys(texts)).filter(
    ({ severity, code }) => severity === "error" || breakingWarnings.includes(code),
  );
  if (failure && messages.length === 0) throw new Error(output);
  return new Map(
    messages.flatMap(({ position, code, message }) => {
      const { header, uses } = programs.find(({ name }) => name === position?.file) ?? {};
      const use = uses?.[position.line - header.length - 1];
      // A module that is gone also fails each use of it.
      if (header?.[position.line - 1]?.startsWith("module Module")) return [];
      if (!use) throw new Error(`${code} at ${JSON.stringify(position)}: ${message}`);
      return [[use, `${code}: ${message}`]];
    }),
  );
}
