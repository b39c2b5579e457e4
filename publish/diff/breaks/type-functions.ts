// Packages export the helpers of their type-level code. F# has no such code, so if no signature takes
// or gives one, nothing can be done with it but to name it.
//
//   type Draft<T> = T extends any[] ? … : …        type Api<R> = Omit<Renderer<R>, "options">
import { cached, groupBy } from "../../../common/collections.js";
import { type Api, type ApiMember, type ApiType, isType, typesIn } from "../../api/read-api.js";
import { partsOf } from "../../api/type.js";

const computes = /\b(keyof|infer)\b| extends .+ \? |\[\w+ in |\b(Omit|Pick|Partial|Required)</;

const known = new WeakMap<Api, Set<string>>();

/** The F# names of the generic aliases that compute their result, and that no signature mentions. */
export function unusedTypeFunctions(api: Api): Set<string> {
  return cached(known, api, () => {
    const computed = [...api.types.values()].flatMap(({ mapping: { path, typescript }, self }) => {
      const [, word, body = ""] = /^type ([\w$]+)<.+?> = (.+)$/.exec(typescript) ?? [];
      return word !== undefined && computes.test(body) ? { path, word, name: self.name } : [];
    });
    const items = computed.length > 0 ? [...api.items.values()] : [];
    const mentions = groupBy(
      items.flatMap((item) => Array.from(namesIn(item), (name) => ({ name, item }))),
      ({ name }) => name,
    );
    const unused = computed.filter(({ path, word, name }) =>
      [word, name]
        .flatMap((each) => mentions.get(each) ?? [])
        .every(({ item }) => `${item.mapping.path}.`.startsWith(`${path}.`)),
    );
    return new Set(unused.map(({ name }) => name));
  });
}

/** The words of its TypeScript count too, since in F# a type's place may have become `obj`. */
function namesIn(item: ApiType | ApiMember): Set<string> {
  const words = isType(item) ? [] : item.mapping.typescript.split(/[^\w$]+/);
  return new Set([
    ...words,
    ...typesIn(item)
      .flatMap(partsOf)
      .map(({ name }) => name),
  ]);
}
