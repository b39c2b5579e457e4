// Random typings, and a random change to them that breaks no TypeScript caller.
import fc from "fast-check";

const plain = [
  "string",
  "number",
  "boolean",
  "Date",
  "string[]",
  "Thing",
  "Record<string, string>",
];
const unions = [
  ...["string | number", "string | string[]", "number | null", '"on" | "off"', '"auto" | number'],
  ...[
    "boolean | ((name: string) => boolean)",
    "Thing | string",
    "{ width: number } | { side: string }",
  ],
];
const inputs = [...plain, ...unions, "(name: string) => void", "{ depth?: number; tag: string }"];
const outputs = [
  ...plain,
  "void",
  "Report",
  "Promise<Report>",
  "Queue<string>",
  "string | undefined",
];

const input = fc.constantFrom(...inputs);
const signature = fc.record({
  required: fc.array(input, { maxLength: 2 }),
  last: fc.constantFrom("", "options?: Options", "options: Options & Extra", "flag?: boolean"),
  result: fc.constantFrom(...outputs),
});

const model = fc.record({
  options: fc.array(input, { minLength: 1, maxLength: 5 }),
  /** Plain fields that bring the options near a round number, where a limit would be. */
  padding: fc.constantFrom(0, 0, 7, 27, 39, 60),
  report: fc.array(fc.constantFrom(...plain, ...unions), { minLength: 1, maxLength: 3 }),
  functions: fc.array(signature, { minLength: 1, maxLength: 3 }),
  methods: fc.array(signature, { minLength: 1, maxLength: 2 }),
});

const fields = (types, stem, mark) => types.map((type, at) => `${stem}${at}${mark}: ${type};`);

function print({ options, padding, report, functions, methods }, change = {}) {
  const {
    first = "",
    option = "",
    field = "",
    method = "",
    parameter = "",
    order = (list) => list,
  } = change;
  const call = ({ required, last, result }) => {
    const list = [...required.map((type, at) => `p${at}: ${type}`), last, parameter];
    return `(${list.filter(Boolean).join(", ")}): ${result};`;
  };
  const settings = [
    ...fields(options, "o", "?"),
    ...fields(Array(padding).fill("number"), "n", "?"),
  ];
  const declarations = [
    "export declare class Thing { kind: string }",
    `export interface Queue<T${change.typeParameter ?? ""}> { take(): T }`,
    "export declare function queue(): Queue<number>;",
    `export interface Options { ${option} ${order(settings).join(" ")} }`,
    "export interface Extra { extra?: string }",
    `export interface Report { ${field} ${order(fields(report, "r", "")).join(" ")} }`,
    "export declare function report(): Report;",
    ...functions.map((each, at) => `export declare function f${at}${call(each)}`),
    `export declare class Client { constructor(options?: Options); ${method} ${methods.map((each, at) => `m${at}${call(each)}`).join(" ")} }`,
  ];
  const text = [first, ...order(declarations)].join("\n");
  return change.replace ? text.replaceAll(...change.replace) : text;
}

const changes = {
  "an export comes": input.map((type) => ({
    first: `export declare function added(value: ${type}): Report;`,
  })),
  "an unrelated type comes": input.map((type) => ({
    first: `export interface Added { value?: ${type} }`,
  })),
  "an option comes": input.map((type) => ({ option: `added?: ${type};` })),
  "a result gains a member": fc
    .constantFrom(...plain)
    .map((type) => ({ field: `added: ${type};` })),
  "a class gains a method": input.map((type) => ({ method: `added(value: ${type}): void;` })),
  "an optional parameter comes": input.map((type) => ({ parameter: `added?: ${type}` })),
  "a callback gains an argument": fc.constant({
    replace: [/(?<=p\d: \(name: string)\) => void/g, ", at: number) => void"],
  }),
  "a parameter takes more": fc.constant({
    replace: [/(?<=p\d: )string(?=[,)])/g, "string | Date"],
  }),
  "a type parameter comes with a default": fc.constant({ typeParameter: ", Meta = unknown" }),
  "the order changes": fc.constant({ order: (list) => list.toReversed() }),
};

/** `count` pairs of typings for each kind of change. */
export function harmlessPairs(seed: number, count: number) {
  return Object.entries(changes).flatMap(([kind, change], index) =>
    fc
      .sample(fc.tuple(model, change), { seed: seed + index, numRuns: 40 * count, unbiased: true })
      .map(([typings, chosen]) => ({ old: print(typings), new: print(typings, chosen) }))
      .filter((pair) => pair.old !== pair.new)
      .slice(0, count)
      .map((pair, at) => ({ ...pair, title: `${kind}, ${at + 1}` })),
  );
}
