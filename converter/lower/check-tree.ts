// Faults that are the converter's own. Found here, they name a declaration and not a line of F#.
import type { FsBinding } from "../model/fs-binding.js";
import type { FsDeclaration } from "../model/fs-tree.js";
import { typesOfHeading, typesOfMember, visitType } from "../model/fs-types.js";

export function checkTree({
  declarations,
  names,
  linked,
}: Pick<FsBinding, "declarations" | "names" | "linked">): string[] {
  const byId = new Map(declarations.map((each) => [each.id, each]));
  const problems = new Set<string>();
  const taken = new Set<string>();
  for (const declaration of declarations) {
    const report = (problem: string): unknown =>
      problems.add(`${declaration.source.origin.path} ${problem}`);
    const qualified = names.get(declaration.id);
    const name = `${[...(qualified?.module ?? []), qualified?.name].join(".")}/${declaration.typeParameters.length}`;
    if (declaration.kind !== "extension" && taken.size === taken.add(name).size)
      report(`shares the name ${name}`);
    if (isCyclic(declaration, byId)) report("is a cyclic abbreviation");
    const scopes = [
      { types: typesOfHeading(declaration), own: [] as string[] },
      ...declaration.members.map((member) => ({
        types: typesOfMember(member),
        own: member.typeParameters.map((each) => each.name),
      })),
    ];
    for (const { types, own } of scopes) {
      for (const root of types) {
        visitType(root, (type) => {
          if (
            type.kind === "variable" &&
            !own.includes(type.name) &&
            !declaration.typeParameters.includes(type.name)
          )
            report(`uses the undeclared '${type.name}`);
          if (type.kind !== "named") return;
          const arity = (byId.get(type.id)?.typeParameters ?? linked.get(type.id)?.variables)
            ?.length;
          if (arity === undefined) report(`refers to the undeclared ${type.id}`);
          else if (arity !== type.args.length)
            report(`gives ${type.id} ${type.args.length} type arguments for ${arity}`);
        });
      }
    }
  }
  return [...problems];
}

function isCyclic(start: FsDeclaration, byId: Map<string, FsDeclaration>): boolean {
  const reached = new Set<FsDeclaration>();
  const follow = ({ target }: FsDeclaration): void => {
    if (!target) return;
    visitType(target, (type) => {
      const next = type.kind === "named" ? byId.get(type.id) : undefined;
      if (next && reached.size < reached.add(next).size) follow(next);
    });
  };
  follow(start);
  return reached.has(start);
}
