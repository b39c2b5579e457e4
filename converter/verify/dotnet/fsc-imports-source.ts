/** In a response file, this is before the path of a reference that many compilations have. To fsc it is a comment. */
export const sharedReference = "#shared ";

/** A binding references the ES library with or without the DOM, and with or without Node. */
const setsKept = 4;

/** A binding of this size needs the memory that those sets take, and takes minutes in any case. */
const largeSourceBytes = 12_000_000;

/**
 * The F# source of the hooks by which the server reads the platform's assemblies once. The compiler
 * reads the framework in a step of its own, whose result an editor shares between projects. So the
 * hooks count the platform as framework, and keep that result.
 */
export const importsSource = String.raw`module SharedImports

open System.Collections
open System.IO
open Internals

let private references = ref Array.empty<string>

/// Each result with the paths that were read for it, the last used first.
let private kept: (string list * obj) list ref = ref []

/// Notes the shared references in a response file, and gives its other lines.
let takeFrom (lines: string[]) =
    let marked, arguments = lines |> Array.partition (fun line -> line.StartsWith "${sharedReference}")
    references.Value <- marked |> Array.map (fun line -> line.Substring ${sharedReference.length})
    let sources = arguments |> Array.filter (fun each -> each.EndsWith ".fs" && File.Exists each)
    if sources |> Array.sumBy (fun path -> FileInfo(path).Length) > ${largeSourceBytes}L then kept.Value <- []
    arguments

let private resolvedPath = lazy fieldOf "CompilerImports+AssemblyResolution" "resolvedPath"
let private pathOf (resolution: obj) = resolvedPath.Value.GetValue resolution :?> string

/// Fails unless the compiler suits both hooks, since one is of no use without the other.
let requireFit () =
    resolvedPath.Force() |> ignore
    let building = HarmonyLib.AccessTools.Method(compilerType "CompilerImports+TcImports", "BuildFrameworkTcImports")
    if building.ReturnType.Name <> typedefof<Async<_>>.Name then failwith "Its result differs."

/// The compiler's types are internal, so each hook passes its result through a generic method.
type Hooks =
    static member Regroup<'T, 'Rest>(framework: 'T list, others: 'T list, rest: 'Rest) =
        let shared, own = others |> List.partition (fun each -> Array.contains (pathOf each) references.Value)
        framework @ shared, own, rest

    static member CountAsFramework(__result: byref<obj>) =
        let parts = __result.GetType().GenericTypeArguments
        let regroup = typeof<Hooks>.GetMethod("Regroup").MakeGenericMethod(parts.[0].GenericTypeArguments.[0], parts.[2])
        __result <- regroup.Invoke(null, Reflection.FSharpValue.GetTupleFields __result)

    static member ReadOnce<'T>(paths: string list, read: Async<'T>) = async {
        let known, others = kept.Value |> List.partition (fst >> (=) paths)
        let! imports = match known with [ _, imports ] -> async.Return(unbox imports) | _ -> read
        kept.Value <- List.truncate ${setsKept} ((paths, box imports) :: others)
        return imports
    }

    static member Reuse(frameworkDLLs: IEnumerable, __result: byref<obj>) =
        let paths = [ for resolution in frameworkDLLs -> pathOf resolution ]
        let readOnce = typeof<Hooks>.GetMethod("ReadOnce").MakeGenericMethod(__result.GetType().GenericTypeArguments)
        __result <- readOnce.Invoke(null, [| paths; __result |])
`;
