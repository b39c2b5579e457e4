/** Ends each answer of the server. */
export const endOfAnswer = "end of compilation";

/**
 * The F# source of the compiler server. .NET loads it into `fsc.dll` as a start-up hook, so it uses
 * the SDK's own compiler and needs no runtime configuration. It reads one response file's path per
 * line, and prints messages as `fsc --flaterrors` does.
 *
 * A few of the compiler's steps take most of the time for a large binding, and do nothing for it. So the
 * server runs a copy of the compiler without them, and each of `shortcuts` says which.
 */
export const serverSource = String.raw`module StartupHook

open System
open System.IO
open System.Reflection
open System.Reflection.Emit
open FSharp.Compiler.CodeAnalysis
open FSharp.Compiler.Diagnostics

let private checker = lazy FSharpChecker.Create()

let private describe (found: FSharpDiagnostic) =
    let line severity =
        let text = found.Message.Replace('\r', ' ').Replace('\n', ' ')
        Some $"{found.FileName}({found.StartLine},{found.StartColumn + 1}): {severity} {found.ErrorNumberText}: {text}"
    if found.Severity = FSharpDiagnosticSeverity.Error then line "error"
    elif found.Severity = FSharpDiagnosticSeverity.Warning then line "warning"
    else None

let Compile (arguments: string[]) : string[] =
    checker.Value.Compile arguments |> Async.RunSynchronously |> fst |> Array.choose describe

let private latin1 = Text.Encoding.GetEncoding "iso-8859-1"
let private code (steps: OpCode list) = String [| for step in steps -> char step.Value |]

/// The one place of a part in a text.
let private onlyPlace (text: string) (part: string) =
    let start = text.IndexOf(part, StringComparison.Ordinal)
    if start >= 0 && start = text.LastIndexOf(part, StringComparison.Ordinal) then Some start else None

let private replaceOnce (text: string) (part: string) (other: string) =
    onlyPlace text part |> Option.map (fun _ -> text.Replace(part, other))

let private anyStatic = BindingFlags.Static ||| BindingFlags.Public ||| BindingFlags.NonPublic

let private parameterAt (index: int) (method: MethodInfo) =
    method.GetParameters() |> Array.tryItem index |> Option.map (fun parameter -> parameter.Name)

/// How code names the function with five parameters beside a method. No code has the name of a missing one.
let private tokenOf (method: MethodInfo) (name: string) =
    method.DeclaringType.GetMethods anyStatic
    |> Array.tryFind (fun each -> each.Name = name && each.GetParameters().Length = 5)
    |> Option.fold (fun _ found -> found.MetadataToken) -1
    |> BitConverter.GetBytes
    |> latin1.GetString

/// Methods of the compiler, each with what gives its new code if the method is as expected.
let private shortcuts: (string * string * (MethodInfo -> string -> string option)) list = [
    // At each mention of an interface, this walks all its members to warn of static abstract ones.
    "CheckExpressions", "CheckIWSAM", fun method body ->
        if method.ReturnType = typeof<Void> && method.GetMethodBody().ExceptionHandlingClauses.Count = 0
        then Some(String.replicate body.Length (code [ OpCodes.Ret ]))
        else None
    // This lets each body in a recursive group use the type parameters of all others, which every later
    // step then visits for each body. It gives a body only its own instead.
    "TypedTreeOps.ExprConstruction", "mkGenericBindRhs", fun method body ->
        let joinWithOwn first = code [ first; OpCodes.Ldloc_2; OpCodes.Call ]
        if parameterAt 2 method = Some "generalizedTyparsForRecursiveBlock"
        then replaceOnce body (joinWithOwn OpCodes.Ldarg_2) (joinWithOwn OpCodes.Ldloc_2)
        else None
    // After each member of a recursive group, this notes it as one more place where a type variable could
    // be held, and searches all such places. A member that is generalised already holds none.
    "CheckExpressions", "TcIncrementalLetRecGeneralization", fun method body ->
        let addTo environment = code [ environment; OpCodes.Call ] + tokenOf method "AddLocalVals"
        let keep environment = code [ OpCodes.Pop; OpCodes.Pop; OpCodes.Pop; OpCodes.Pop; environment; OpCodes.Nop ]
        if parameterAt 2 method = Some "envNonRec" then replaceOnce body (addTo OpCodes.Ldarg_2) (keep OpCodes.Ldarg_2)
        else None
]

/// Hand-written code can need the second of those steps. The copy then says that a type variable escapes.
let private needsOriginal (message: string) = message.Contains ": error FS3188:"

/// The compiler's bytes with each shortcut that fits this version.
let private withShortcuts (compiler: Assembly) =
    let bytes = File.ReadAllBytes compiler.Location
    let file = latin1.GetString bytes
    for owner, name, rewrite in shortcuts do
        for owner in compiler.GetType $"FSharp.Compiler.{owner}" |> Option.ofObj |> Option.toList do
            for method in owner.GetMethods anyStatic |> Array.filter (fun method -> method.Name = name) do
                let body = latin1.GetString(method.GetMethodBody().GetILAsByteArray())
                match onlyPlace file body, rewrite method body with
                | Some start, Some shorter -> (latin1.GetBytes shorter).CopyTo(bytes, start)
                | _ -> ()
    bytes

/// Writes the copy again if it is missing or damaged. Another server may be doing the same.
let private keep (path: string) (bytes: byte[]) =
    let isIntact () = File.Exists path && File.ReadAllBytes path = bytes
    if not (isIntact ()) then
        let partial = $"{path}.{Guid.NewGuid()}"
        try
            File.WriteAllBytes(partial, bytes)
            if not (isIntact ()) then
                File.Delete path
                File.Move(partial, path)
        with :? IOException | :? UnauthorizedAccessException -> ()
        if File.Exists partial then File.Delete partial
    isIntact ()

/// This module's Compile, in a second instance of the module that uses the copy.
let private compileWithCopy (server: string) (copy: string) =
    // .NET Standard, which this is compiled against, does not name that class.
    let contextType = typeof<obj>.Assembly.GetType "System.Runtime.Loader.AssemblyLoadContext"
    let context = Activator.CreateInstance(contextType, "compiler", false)
    let load (path: string) = contextType.GetMethod("LoadFromAssemblyPath").Invoke(context, [| path |]) :?> Assembly
    load copy |> ignore
    let compile = (load server).GetType("StartupHook").GetMethod "Compile"
    fun (arguments: string[]) ->
        let messages = compile.Invoke(null, [| box arguments |]) :?> string[]
        if Array.exists needsOriginal messages then Compile arguments else messages

let Initialize () : unit =
    Runtime.GCSettings.LatencyMode <- Runtime.GCLatencyMode.Batch
    let server = Assembly.GetExecutingAssembly().Location
    let copy = Path.ChangeExtension(server, "compiler.dll")
    let hasCopy = keep copy (withShortcuts typeof<FSharpChecker>.Assembly)
    let compile = if hasCopy then compileWithCopy server copy else Compile
    let input = new StreamReader(Console.OpenStandardInput())
    let output = new StreamWriter(Console.OpenStandardOutput(), AutoFlush = true)
    for path in Seq.initInfinite (fun _ -> input.ReadLine()) |> Seq.takeWhile (isNull >> not) do
        for message in compile (Array.append [| "fsc" |] (File.ReadAllLines path)) do
            output.WriteLine message
        output.WriteLine "\n${endOfAnswer}"
    exit 0
`;
