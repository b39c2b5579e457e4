// Writes an example as the first draft of a person who has read docs/using-bindings.md and sees the
// signatures in an editor. It adds no cast, `box` or type annotation, and never asks the compiler.
import ts from "../../read/typescript.cjs";
import type { Example } from "../../model/examples.js";
import { identifier } from "../../print/escape.js";
import type { FoundExample } from "../find/find-examples.js";
import { declaredNames, descendants, isAwaiting } from "../syntax.js";
import { translateExpression } from "./expressions.js";
import { translateBlock, translateStatements } from "./statements.js";
import { typeDeclaration } from "./syntax/annotations.js";
import { commentsBefore } from "./syntax/comments.js";
import { type Subject, type Translation, Untranslatable } from "./translation.js";
import { started } from "./values/lambdas.js";

type Outcome = Pick<Example, "fsharp" | "untranslated" | "references">;

/** Each pass learns what a variable is passed as, and an object may hold another. */
const passes = 3;

export function translateExample(example: FoundExample, subject: Subject): Outcome {
  let earlierUses: Translation["uses"] = new Map();
  for (let pass = 1; ; pass++) {
    const translation = startTranslation(example, subject, earlierUses);
    const outcome = attempt(translation);
    if (pass === passes || translation.uses.size === earlierUses.size) return outcome;
    earlierUses = translation.uses;
  }
}

function startTranslation(
  { checker, source }: FoundExample,
  subject: Subject,
  earlierUses: Translation["uses"],
): Translation {
  return {
    ...subject,
    checker,
    source,
    references: new Set([subject.id]),
    opened: new Set(),
    openedNames: new Set(),
    takenNames: new Set(declaredNames(descendants(source))),
    locals: new Map(),
    uses: new Map(),
    earlierUses,
    replaced: new Map(),
    expression(node, expected) {
      return translateExpression(this, node, expected);
    },
    block(statements, ending) {
      return translateBlock(this, statements, ending);
    },
  };
}

function attempt(translation: Translation): Outcome {
  try {
    const body = translateProgram(translation);
    const fsharp = [...openings(translation, body), "", body].join("\n");
    return { fsharp, references: [...translation.references].sort() };
  } catch (error) {
    if (error instanceof Untranslatable) return { untranslated: error.message, references: [] };
    throw error;
  }
}

function translateProgram(translation: Translation): string {
  const { source } = translation;
  const isType = (node: ts.Node): node is ts.InterfaceDeclaration | ts.TypeAliasDeclaration =>
    ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node);
  const isImport = (node: ts.Node): boolean =>
    ts.isImportDeclaration(node) || ts.isImportEqualsDeclaration(node);
  const types = source.statements.filter(isType).map((each) => typeDeclaration(translation, each));
  const statements = source.statements.filter((each) => !isType(each) && !isImport(each));
  const firstAwait = statements.findIndex(
    (each) => !ts.isFunctionDeclaration(each) && isAwaiting(each),
  );
  const [before, after] =
    firstAwait < 0
      ? [statements, []]
      : [statements.slice(0, firstAwait), statements.slice(firstAwait)];
  const lines = [
    ...types,
    ...translateStatements(translation, before, { isAsync: false, isLast: false }),
    ...(after.length > 0
      ? [started(translation.block(after, { isAsync: true, isLast: false }), "StartImmediate")]
      : []),
    ...commentsBefore(source, source.endOfFileToken.pos),
  ];
  return lines
    .join("\n")
    .replace(/\n{3,}/g, "\n\n")
    .trim();
}

function openings({ api, id, opened }: Translation, body: string): string[] {
  const code = body.replace(/"(\\.|[^"\\])*"|\/\/.*/g, "");
  const needsCore = /\b(JSX?|JsInterop)\.|Async\.(AwaitPromise|StartAsPromise)/.test(code);
  const types = [...opened].flatMap((each) => api.typeNamed(each) ?? []);
  return [
    ...(needsCore ? ["open Fable.Core"] : []),
    `open ${id.split(".").map(identifier).join(".")}`,
    ...types.map(
      ({ binding, module, name }) =>
        `open type ${[...binding.split("."), ...module, name].map(identifier).join(".")}`,
    ),
  ];
}
