import { BindingError } from "../errors.js";

/** Parses a published file. `path` is only for messages. */
export function parseVersioned(
  path: string,
  text: string,
  format: number,
): Record<string, unknown> {
  let value: unknown;
  try {
    value = JSON.parse(text.replace(/^\uFEFF/, ""));
  } catch {
    throw damaged(path, "it is not JSON");
  }
  if (!isObject(value) || typeof value.format !== "number") {
    throw damaged(path, "it has no format version");
  }
  if (value.format > format) {
    throw new BindingError(
      `${path} has format ${value.format}, and this Bindery reads up to ${format}. Upgrade Bindery.`,
    );
  }
  return value;
}

export function damaged(path: string, problem: string): BindingError {
  return new BindingError(`${path} is damaged: ${problem}. Restore it from the git history.`);
}

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null;
}

export function isTextList(value: unknown): value is string[] {
  return Array.isArray(value) && value.every((item) => typeof item === "string");
}
