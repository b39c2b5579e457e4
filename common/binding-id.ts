/** The platform: the bindings of the ES library, the DOM and Node, which every monorepo has. */
export const platformSegments = ["Es", "Dom", "Node"] as const;

/** A binding's NuGet ID and F# namespace: `@codemirror/state` is `Bindery.Codemirror.State`. */
export function bindingId(namespace: string, name: string): string {
  return [namespace, ...name.split("/").map(toSegment)].join(".");
}

/** Windows treats a file or folder called `Aux` or `Aux.Chalk` as a device. */
export function isDeviceName(name: string): boolean {
  return /^(con|prn|aux|nul|(com|lpt)\d)(\.|$)/i.test(name);
}

// F#'s keywords are all lower case, so a capitalised word is never one.
function toSegment(part: string): string {
  const words = part.match(/[A-Za-z0-9]+/g) ?? ["Package"];
  const segment = words.map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join("");
  return /^\d/.test(segment) ? `_${segment}` : segment;
}
