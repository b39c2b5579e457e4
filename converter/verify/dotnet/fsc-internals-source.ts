/** The F# source by which the server's hooks reach the compiler's internal types. */
export const internalsSource = String.raw`module Internals

open System.Reflection

/// Null if this version of the compiler has no such type.
let compilerType (name: string) = typeof<FSharp.Compiler.Syntax.SynExpr>.Assembly.GetType $"FSharp.Compiler.{name}"

let internalMembers = BindingFlags.Instance ||| BindingFlags.NonPublic

let fieldOf (owner: string) (name: string) =
    match compilerType(owner).GetField($"{name}@", internalMembers) with
    | null -> failwith $"{owner} has no field {name}."
    | field -> field
`;
