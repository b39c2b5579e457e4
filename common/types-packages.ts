/** `@scope/name` is `@types/scope__name`. */
export function typesName(name: string): string {
  return `@types/${name.replace(/^@(.+)\//, "$1__")}`;
}

/** The package that an `@types` package describes; any other name as it is. */
export function runtimeName(name: string): string {
  if (!name.startsWith("@types/")) return name;
  return name.slice("@types/".length).replace(/^(.+?)__/, "@$1/");
}
