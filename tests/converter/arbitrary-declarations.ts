import fc from "fast-check";

/** Among them names that F#, .NET or the converter itself has a use for. */
const typeNames = ["Alpha", "Beta", "Action", "Exports", "option", "$Node", "Dict", "Uri"];
const genericNames = ["Holder", "Func"];
const valueNames = ["make", "open", "to", "Value", "$get", "process"];
const keys = [
  "id",
  "type",
  "Item",
  "Create",
  '"aria-label"',
  '"a.b"',
  "get_id",
  "Error",
  '"@id"',
  "0",
  "end",
  "With",
];
const literals = [
  '"a"',
  '"A"',
  '"a-b"',
  '"a_b"',
  '""',
  '"Tags"',
  '"+"',
  '"IsA"',
  "1",
  "-1",
  "2.5",
  "true",
  "false",
];
const primitives = [
  "string",
  "number",
  "boolean",
  "bigint",
  "symbol",
  "unknown",
  "any",
  "null",
  "undefined",
  "void",
  "never",
  "object",
  "Date",
  "Error",
  "Uint8Array",
  "Function",
];

const format = (arbitraries, write) => fc.tuple(...arbitraries).map((parts) => write(...parts));
const list = (item, separator, minLength = 0) =>
  fc.array(item, { minLength, maxLength: 3 }).map((items) => items.join(separator));

function grammar(variables: string[]) {
  return fc.letrec((tie) => ({
    type: fc.oneof(
      { maxDepth: 3, depthSize: "small" },
      fc.constantFrom(...primitives, ...literals, ...typeNames, ...variables, ...variables),
      format(
        [fc.constantFrom(...genericNames, "Promise", "Partial", "Iterable"), tie("type")],
        (name, arg) => `${name}<${arg}>`,
      ),
      list(tie("type"), " | ", 2).map((members) => `(${members})`),
      list(tie("type"), " & ", 2).map((members) => `(${members})`),
      list(tie("type"), ", ").map((elements) => `[${elements}]`),
      tie("type").map((element) => `(${element})[]`),
      tie("type").map((value) => `Record<string, ${value}>`),
      tie("type").map((operand) => `(keyof (${operand}))`),
      format(
        [tie("type"), tie("type"), tie("type")],
        (a, b, c) => `((${a}) extends string ? ${b} : ${c})`,
      ),
      format(
        [tie("parameters"), tie("type")],
        (parameters, result) => `((${parameters}) => ${result})`,
      ),
      tie("members").map((members) => `{ ${members} }`),
    ),
    parameters: format(
      [fc.array(tie("type"), { maxLength: 3 }), fc.nat(3), fc.boolean()],
      (types, required, rest) =>
        types
          .map((type, index) => {
            const name = ["val", "Some", "x"][index];
            return rest && index === types.length - 1
              ? `...${name}: (${type})[]`
              : `${name}${index < required ? "" : "?"}: ${type}`;
          })
          .join(", "),
    ),
    signature: format(
      [tie("parameters"), tie("type")],
      (parameters, result) => `(${parameters}): ${result}`,
    ),
    member: fc.oneof(
      format(
        [fc.constantFrom("", "?"), tie("type")],
        (optional, type) => (key) => `${key}${optional}: ${type};`,
      ),
      fc
        .array(tie("signature"), { minLength: 1, maxLength: 2 })
        .map((signatures) => (key) => signatures.map((each) => `${key}${each};`).join(" ")),
    ),
    members: fc
      .uniqueArray(fc.tuple(fc.constantFrom(...keys), tie("member")), {
        maxLength: 3,
        selector: ([key]) => key,
      })
      .map((members) => members.map(([key, write]) => write(key)).join(" ")),
  }));
}

function typeDeclaration(name: string, parameters = "") {
  const { type, members, parameters: constructor } = grammar(parameters ? ["T"] : []);
  const heading = name + parameters;
  const earlier = typeNames.slice(0, Math.max(0, typeNames.indexOf(name)));
  const base = fc.constantFrom("", "", ...earlier.map((each) => ` extends ${each}`));
  return fc.oneof(
    format([base, members], (bases, body) => `export interface ${heading}${bases} { ${body} }`),
    format(
      [base, constructor, members],
      (bases, args, body) =>
        `export declare class ${heading}${bases} { constructor(${args}); ${body} }`,
    ),
    // TypeScript itself refuses an alias that is directly circular.
    type.map((body) => `export type ${heading} = (${body})[] | "none";`),
    members.map((body) => `export type ${heading} = { ${body} };`),
    ...(parameters ? [] : [fc.constant(`export enum ${name} { One = 1, Two = "two" }`)]),
  );
}

function valueDeclaration(name: string) {
  return fc.oneof(
    grammar([]).type.map((type) => `export declare const ${name}: ${type};`),
    list(
      grammar(["U"]).signature.map(
        (signature) => `export declare function ${name}<U>${signature};`,
      ),
      "\n",
      1,
    ),
  );
}

/** A module's top-level declarations, which refer to each other, and one more to add to them. */
export const arbitraryModule = fc.record({
  declarations: fc.tuple(
    ...typeNames.map((name) => typeDeclaration(name)),
    typeDeclaration("Holder", "<T>"),
    typeDeclaration("Func", "<T = string>"),
    ...valueNames.map(valueDeclaration),
  ),
  addition: fc.oneof(typeDeclaration("Added"), valueDeclaration("added")),
});
