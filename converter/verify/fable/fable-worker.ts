import {
  brokenReference,
  hasErrors,
  type CompilerMessage,
  type CompilationUnit,
} from "../compiler.js";
import { checkProject } from "./fable-project.js";

export default function compile(unit: CompilationUnit): CompilerMessage[] {
  const { files, messagesOf, translate } = checkProject(unit);
  const broken = unit.references.find((reference) => hasErrors(messagesOf(reference)));
  if (broken) return [brokenReference(broken.id, messagesOf(broken))];
  // Fable has rules of its own, which it applies only when it translates a file.
  if (!hasErrors(messagesOf(unit))) files.filter(({ owner }) => owner === unit).forEach(translate);
  return messagesOf(unit);
}
