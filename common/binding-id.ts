/** The bindings that every monorepo has, under its namespace. */
export const platformSegments = ["Es", "Dom", "Node"] as const;

/** A binding's NuGet ID and F# namespace: `@codemirror/state` is `Bindery.Codemirror.State`. */
export function bindingId(namespace: string, name: string): string {
  return [namespace, ...name.split("/").map(toSegment)].join(".");
}

/** Windows takes such a file or folder for a device, whatever follows the first dot. */
export function isDeviceName(name: string): boolean {
  return /^(con|prn|aux|nul|(com|lpt)\d)(\.|$)/i.test(name);
}

// F#'s keywords are all lower case, so a capitalised word is never one.
function toSegment(part: string): string {
  const words = part.match(/[A-Za-z0-9]+/g) ?? ["Package"];
  const segment = words.map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join("");
  return /^\d/.test(segment) ? `_${segment}` : segment;
}
