// A class converts to a promise that it extends, but F# infers no type argument through a conversion.
// So `Async.AwaitPromise` takes it only if it implements the interface.
//
//   class Request<T> extends Promise<T>   ->   type Request<'T>() = interface JS.Promise<'T> with …
import type { FsBinding } from "../../model/fs-binding.js";
import type { FsDeclaration, FsType } from "../../model/fs-tree.js";
import { isCore, selfType } from "../../model/fs-types.js";
import { noting } from "../../model/rules.js";
import { declarationsById, mapDeclarations } from "../pass.js";
import { selfAndAncestors } from "../type-queries.js";

export function implementPromises(binding: FsBinding): FsBinding {
  const byId = declarationsById(binding);
  // F# refuses a second instance of the interface, and another binding's class may have the first.
  const mayImplement = (base: FsType): boolean =>
    base.kind === "named" && (!byId.has(base.id) || !!promiseOf(byId.get(base.id)));
  return mapDeclarations(binding, (owner) => {
    const promise = owner.kind === "class" ? promiseOf(owner) : undefined;
    const [, ...bases] = promise ? selfAndAncestors(binding.types, selfType(owner)) : [];
    if (!promise || bases.some(mayImplement)) return owner;
    return { ...owner, promise, rules: noting(owner, "awaitable") };
  });
}

function promiseOf(declaration: FsDeclaration | undefined): FsType | undefined {
  return declaration?.supertypes?.find((type) => isCore(type, "JS.Promise"));
}
