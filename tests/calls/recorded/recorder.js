// Prints what a call gave and got, so that the smallest difference between two calls shows.
const show = (value) => {
  if (value === undefined) return "undefined";
  if (typeof value === "function") return `function giving ${show(value("a", 2, true))}`;
  if (typeof value !== "object" || value === null || value instanceof Date)
    return JSON.stringify(value);
  if (Array.isArray(value)) return `[${value.map(show).join(", ")}]`;
  const fields = Object.keys(value)
    .sort()
    .map((key) => `${key}: ${show(value[key])}`);
  return `${value.constructor.name} { ${fields.join(", ")} }`;
};

let lines = [];

globalThis.record = (receiver, args) => lines.push(`on ${receiver} with ${show(args)}`);

/** The body of every callback. */
globalThis.given = (args) => lines.push(`callback with ${show(Array.from(args))}`);

/** `kind` is the result's type as the caller's language knows it. */
globalThis.attempt = (title, call) => {
  lines = [];
  try {
    const [kind, result] = call();
    lines.push(`gives ${kind} ${kind === "instance" ? "" : show(result)}`);
  } catch (error) {
    lines.push(`throws ${error}`);
  }
  console.log(`${title}: ${lines.join("; ")}`);
};
