// An F# program that uses everything in a binding, one use to a line. Where it compiles against the
// old binding and not against the new one, the compiler has shown a break.
import { expand, lookUp } from "../../publish/api/look-up.js";
import { isType, membersOf, readApi } from "../../publish/api/read-api.js";
import { declarationKey, isDelegate, isOwn, printType } from "../../publish/api/type.js";
import { isInputType, sourcesOf } from "../../publish/diff/breaks/input-types.js";
import { membersOfUnion } from "../../publish/diff/breaks/wider-unions.js";
import { hasModifier, listingOf } from "../../publish/api/listing.js";
import { readReferences } from "../../publish/api/references.js";
import { unusedTypeFunctions } from "../../publish/diff/breaks/type-functions.js";
import { implementations } from "./witness-implementations.js";

export interface Use {
  /** The mappings that it speaks for. A `match` speaks for its type and every case. */
  mappings: object[];
  code: string;
  /** It is of a kind that the manual calls unusual, so a minor version may break it. */
  isUnusual?: boolean;
  /** It names an argument and gives it a delegate, which is unusual where that is ambiguous. */
  namesDelegate?: boolean;
  /** For an object expression or an override: the name of its type. */
  implemented?: string;
}

/** Of inherited members, it uses through a subtype those whose name either version declares there. */
export function witnessOf(binding, next, references): { header: string[]; uses: Use[] } {
  const api = { ...readApi(listingOf(binding)), foreign: readReferences(binding.id, references) };
  // A type and a module can share a name, and F# would look for `A.B` among the type's members.
  const modules = new Map();
  function nameOf({ name }) {
    if (!name.startsWith(".")) return name.replace("'#", "'a").replace("'!", "'b");
    const module = name.slice(0, name.lastIndexOf("."));
    if (module === "") return `global.${binding.id}${name}`;
    if (!modules.has(module)) modules.set(module, `Module${modules.size}`);
    return modules.get(module) + name.slice(module.length);
  }
  const written = (type) => printType(type, nameOf);
  // Without abbreviations, so that each use stands or falls alone.
  const plain = (type) => written(expand(api, type));
  /** `<'a0, 'b0 when 'b0 :> Shape>`, for those of an owner and those of a method. */
  function genericsOf(ofOwner, typeParameters = []) {
    const variables = [...ofOwner, ...typeParameters.map(({ variable }) => variable)];
    const constraints = typeParameters.flatMap(({ variable, constraint }) => [
      ...(constraint ? [`${written(variable)} :> ${plain(constraint)}`] : []),
      ...(variable.only ? [`${written(variable)}: ${variable.only}`] : []),
    ]);
    const when = constraints.length > 0 ? ` when ${constraints.join(" and ")}` : "";
    return variables.length > 0 ? `<${variables.map(written).join(", ")}${when}>` : "";
  }
  const context = { api, written, plain, genericsOf };
  const redeclared = [...new Map([...readApi(listingOf(next)).members, ...api.members])].flatMap(
    ([key, [{ owner, name, mapping }]]) => {
      if (!api.types.get(declarationKey(owner))?.bases.length) return [];
      // Where both versions declare it, the binding's own bases have had their uses.
      const isUsed = (member) => api.members.has(key) && isOwn(member.owner);
      const inherited = lookUp(api, owner, name).filter((member) => !isUsed(member));
      return inherited.map((member) => ({ ...member, owner, mapping }));
    },
  );
  const typeFunctions = unusedTypeFunctions(api);
  const internalNames = [...api.items.values()].flatMap(({ name, mapping }) =>
    name && hasModifier(mapping, "internal") ? name : [],
  );
  const uses = [...api.items.values(), ...redeclared]
    .filter((item) => isWritten(api, item))
    .flatMap((item) => {
      const declaring = isType(item) ? item.self : item.owner;
      const generics = genericsOf(declaring.args, item.typeParameters);
      const all = isType(item) ? usesOfType(item, context) : usesOfMember(item, context);
      const owner = api.types.get(declarationKey(declaring))?.mapping;
      const isFake = item.name === "Create" && hasModifier(owner, "received");
      const isInternal = [item.mapping, owner].some((each) => hasModifier(each, "internal"));
      const named = item.parameters?.find(
        (each, at) => !each.optional && at < (item.firstField ?? Infinity),
      );
      // A value for a field of an input type, or for a union, goes through a conversion. That is a
      // mapping too.
      const conversions = (item.parameters ?? []).flatMap(({ type }) =>
        membersOf(api, expand(api, type), "op_Implicit"),
      );
      const conversionsIn = (code) =>
        conversions.filter(({ parameters: [{ type }] }) => code.includes(`: ${plain(type)})`));
      const plainUses = isType(item) ? [] : usesOfMember(withoutUnions(item, api), context);
      const spellsUnion = (code) =>
        isType(item)
          ? hasModifier(item.mapping, "passed") && item.kind === "abbreviation"
          : !plainUses.includes(code);
      return [...new Set([...all, ...plainUses])].map((code) => ({
        mappings: [item, ...conversionsIn(code)].map(({ mapping }) => mapping),
        code: `${generics} ${code}`,
        namesDelegate: Array.from(code.matchAll(/\((x\d+): System\.(Func|Action)\b/g)).some(
          ([, value]) => new RegExp(`\\w\`* = ${value}\\b`).test(code),
        ),
        isUnusual:
          isFake ||
          isInternal ||
          spellsUnion(code) ||
          /[( ]\?[\w`]+ = x/.test(code) ||
          typeFunctions.has(declaring.name) ||
          (!!named && code.includes(`(${named.name} = x0`)) ||
          internalNames.some((name) => code.includes(`${name} = x`)),
      }));
    });
  const all = [...uses, ...matches(context), ...implementations(context)];
  const hasExtensions = [...api.types.values()].some(({ kind }) => kind === "extension");
  const opened = ["Fable.Core", "Bindery", ...(hasExtensions ? [binding.id] : [])];
  return {
    header: [
      '#nowarn "44" "104" "3391"',
      ...opened.map((name) => `open ${name}`),
      ...Array.from(
        modules,
        ([module, alias]) => `module ${alias} = global.${binding.id}${module}`,
      ),
    ],
    uses: all.map((use, index) => ({ ...use, code: `let private use${index}${use.code}` })),
  };
}

/** Callers never name an input type, and have no value of `Never`. */
export function isWritten(api, item) {
  const isNever = item.parameters?.some(({ type, optional }) => type.name === "Never" && !optional);
  return !isNever && !isInputType(api, isType(item) ? item.self : item.owner);
}

/** Callers give a member of a union, and a lambda where a callback's result is a union. */
function withoutUnions(member, api) {
  const membersOf = (type) =>
    type.name === "option" ? membersOf(type.args[0]) : membersOfUnion(api, type);
  const parameters = member.parameters.map((each) => {
    const type = expand(api, each.type);
    const isLambda = type.name === "System.Func" && membersOf(type.args.at(-1)).length > 0;
    const members =
      sourcesOf(api, type)?.filter((source) => membersOf(source).length === 0) ??
      membersOfUnion(api, type);
    return { ...each, isLambda, sources: members.length > 0 ? members : undefined };
  });
  return member.name === "op_Implicit" ? member : { ...member, parameters };
}

/** An expected type would let F# convert the value, so it goes into a cell first. */
const exactly = (expression, type) =>
  `let cell = ref (${expression}) in ignore (cell: (${type}) ref)`;

function usesOfType({ kind, self, bases, target, mapping }, { written, plain }) {
  if (kind === "extension") return [];
  const argument = `(x: ${written(self)})`;
  const uses = [
    `${argument} = ()`,
    ...bases.map((base) => `${argument} = ignore (x :> ${plain(base)})`),
  ];
  if (kind === "abbreviation") return [`${argument} = ${exactly("x", plain(target))}`];
  if (kind === "delegate") {
    const inputs = target.args.slice(0, -1);
    const call = `x.Invoke(${inputs.map((_, index) => `x${index}`).join(", ")})`;
    const parameters = inputs.map((type, index) => `(x${index}: ${plain(type)})`).join(" ");
    uses.push(`${argument} ${parameters} = ${exactly(call, plain(target.args.at(-1)))}`);
  }
  const admitsNull =
    (kind === "class" || kind === "interface") && !hasModifier(mapping, "not-null");
  return admitsNull ? [...uses, `() : ${written(self)} = null`] : uses;
}

function matches({ api, written }) {
  const cases = [...api.items.values()].filter(({ kind }) => kind === "case");
  return [...api.types.values()].flatMap(({ self, mapping }) => {
    const own = cases.filter(({ owner }) => declarationKey(owner) === declarationKey(self));
    const bare = written({ ...self, args: [] });
    const arms = own.map(
      ({ name, result }) => `| ${bare}.${name}${result.name === "unit" ? "" : " _"} -> ()`,
    );
    const code = ` (x: ${written(self)}) = match x with ${arms.join(" ")}`;
    return own.length > 0
      ? [
          {
            mappings: [mapping, ...own.map((each) => each.mapping)],
            code,
            isUnusual: hasModifier(mapping, "passed"),
          },
        ]
      : [];
  });
}

function usesOfMember(member, context) {
  const { api, written, plain } = context;
  const { kind, owner, name, isStatic, result, settable } = member;
  const declared = api.types.get(declarationKey(owner));
  const receiver = declared?.kind === "extension" ? plain(declared.bases[0]) : written(owner);
  const argument = isStatic ? "()" : `(x: ${receiver})`;
  const access = `${isStatic ? receiver : "x"}.${name}`;
  if (kind === "case") {
    const [parameter, payload] =
      result.name === "unit" ? ["()", ""] : [`(x: ${plain(result)})`, " x"];
    const value =
      result.name === "*"
        ? ` (let (${result.args.map((_, at) => `p${at}`)}) = x in ${access} (${result.args.map((_, at) => `p${at}`)}))`
        : `${access}${payload}`;
    return [`${parameter} : ${receiver} = ${value}`];
  }
  if (kind === "property")
    return [
      `${argument} = ${exactly(access, plain(result))}`,
      ...(settable ? [`${argument} (value: ${plain(result)}) = ${access} <- value`] : []),
    ];
  if (name === "op_Implicit")
    return [`(x: ${plain(member.parameters[0].type)}) : ${plain(result)} = ${access} x`];

  const isAbstract = hasModifier(declared?.mapping, "abstract");
  return argumentLists(member, context).flatMap(({ declarations, args, typeArguments = "" }) => {
    const construction = `new ${receiver}(${args})`;
    const call =
      name !== "new"
        ? `${access}${typeArguments}(${args})`
        : isAbstract
          ? `{ ${construction} with member _.ToString() = "" }`
          : construction;
    const parameters = `${argument} ${declarations}`;
    const setter = `${parameters} (value: ${plain(result)}) = ${call} <- value`;
    return [`${parameters} = ${exactly(call, plain(result))}`, ...(settable ? [setter] : [])];
  });
}

/** By position, by name, with literals, with options passed on, and with type arguments. */
function argumentLists(
  { owner, name: memberName, parameters, typeParameters, firstField = Infinity },
  { api, written, plain },
) {
  // A field of an input type is given a value that converts to it.
  const withSources = (parameter) =>
    (parameter.sources ?? sourcesOf(api, parameter.type))?.map((type) => ({
      ...parameter,
      type,
      isInput: true,
    })) ?? [parameter];
  const fixed = parameters
    .filter(({ rest, type }) => !rest && type.name !== "Never")
    .map((each) => withSources(each)[0]);
  const rest = parameters
    .filter(({ rest, name }) => rest && name !== "fallback")
    .map((each) => withSources(each)[0]);
  const required = fixed.filter(({ optional }) => !optional);
  const optional = fixed.filter(({ optional }) => optional);

  // Callers name a field that is optional in its type, also where one overload requires it.
  const isOptionalField = ({ name }, index) =>
    index >= firstField &&
    lookUp(api, owner, memberName).some((each) =>
      each.parameters.some((other) => other.name === name && other.optional),
    );
  const firstNamed = required.findIndex(isOptionalField);
  const named = firstNamed < 0 ? [] : required.slice(firstNamed).map(({ name }) => name);
  const asValue = (parameter, value) =>
    parameter.isLambda ? asLambda(parameter, value) : [plain(parameter.type), value];
  const byPosition = (parameter, value) =>
    (named.includes(parameter.name) ? byName : asValue)(parameter, value);
  function byName(parameter, value) {
    const [type, text] = asValue(parameter, value);
    return [type, `${parameter.name} = ${text}`];
  }
  const passedOn = ({ name, type }, value) => [`(${plain(type)}) option`, `?${name} = ${value}`];
  function asLiteral(parameter, value) {
    const type = expand(api, parameter.type);
    const label =
      parameter.optional || named.includes(parameter.name) ? `${parameter.name} = ` : "";
    if (type.name === "float") return ["unit", `${label}1`];
    if (!isDelegate(type)) return [plain(type), label + value];
    const [declared, lambda] = asLambda(parameter, value);
    return [declared, label + lambda];
  }
  function asLambda(parameter, value) {
    const { name, args } = expand(api, parameter.type);
    const result = name === "System.Func" ? args.at(-1) : undefined;
    const start = `fun ${"_ ".repeat(args.length - Number(!!result)) || "() "}->`;
    if (!parameter.isLambda) return [result ? plain(result) : "unit", `(${start} ${value})`];
    const [member] = membersOfUnion(api, result);
    return member ? [plain(member), `(${start} ${value})`] : ["unit", `(${start} None)`];
  }
  const list = (...groups) => {
    const all = groups
      .flatMap(([group, pass]) => group.map((parameter) => ({ parameter, pass })))
      .map(({ parameter, pass }, index) => pass(parameter, `x${index}`));
    return {
      declarations: all.map(([type], index) => `(x${index}: ${type})`).join(" "),
      args: all.map(([, text]) => text).join(", "),
    };
  };
  const shortest = list([required, byPosition]);
  const positional = fixed.filter((each, index) => !each.optional || index < firstField);
  const hasLiterals = fixed.some(({ type }) =>
    /^(float|System\.(Func|Action))$/.test(expand(api, type).name),
  );
  const variables = typeParameters.map(({ variable }) => variable);
  const isGeneric =
    variables.length > 0 &&
    !variables.some((each) => /^'(Fallback|Any[\dA-Z]|Arg\d)/.test(each.written));
  return [
    shortest,
    list([positional, byPosition], [rest, byPosition], [rest, byPosition]),
    list([fixed, byName]),
    ...(optional.length > 1 ? [list([required, byPosition], [optional.slice(-1), byName])] : []),
    ...(optional.length > 0
      ? [
          list(
            [required, byPosition],
            [optional.filter((each) => !each.isInput && !each.isLambda), passedOn],
          ),
        ]
      : []),
    ...parameters
      .filter(({ rest }) => !rest)
      .flatMap((each) => withSources(each).slice(1))
      .map((varied) => {
        const given = required.map((each) => (each.name === varied.name ? varied : each));
        const fields = [...given.slice(firstField), ...(varied.optional ? [varied] : [])];
        return list([given.slice(0, firstField), byPosition], [fields, byName]);
      }),
    ...(hasLiterals ? [list([fixed, asLiteral])] : []),
    ...(isGeneric
      ? [{ ...shortest, typeArguments: `<${variables.map(written).join(", ")}>` }]
      : []),
  ];
}
