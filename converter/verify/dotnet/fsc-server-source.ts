/** Ends each answer of the server. */
export const endOfAnswer = "end of compilation";

/**
 * The F# source of the compiler server. .NET loads it into `fsc.dll` as a start-up hook, so it uses
 * the SDK's own compiler and needs no runtime configuration. It reads one response file's path per
 * line, and prints messages as `fsc --flaterrors` does.
 *
 * At each mention of an interface, the compiler walks all its members to warn of static abstract
 * ones, which no binding has. That is most of the time for a large binding. So the server runs a copy
 * of the compiler in which that one method, `CheckIWSAM`, returns at once.
 */
export const serverSource = String.raw`module StartupHook

open System
open System.IO
open System.Reflection
open FSharp.Compiler.CodeAnalysis
open FSharp.Compiler.Diagnostics

let private print (output: TextWriter) (severity: string) (found: FSharpDiagnostic) =
    let place = $"{found.FileName}({found.StartLine},{found.StartColumn + 1})"
    let text = found.Message.Replace('\r', ' ').Replace('\n', ' ')
    output.WriteLine $"{place}: {severity} {found.ErrorNumberText}: {text}"

let Serve () : unit =
    Runtime.GCSettings.LatencyMode <- Runtime.GCLatencyMode.Batch
    let input = new StreamReader(Console.OpenStandardInput())
    let output = new StreamWriter(Console.OpenStandardOutput(), AutoFlush = true)
    let checker = FSharpChecker.Create()
    for path in Seq.initInfinite (fun _ -> input.ReadLine()) |> Seq.takeWhile (isNull >> not) do
        let arguments = Array.append [| "fsc" |] (File.ReadAllLines path)
        for found in checker.Compile arguments |> Async.RunSynchronously |> fst do
            if found.Severity = FSharpDiagnosticSeverity.Error then print output "error" found
            elif found.Severity = FSharpDiagnosticSeverity.Warning then print output "warning" found
        output.WriteLine "\n${endOfAnswer}"

/// The compiler's bytes without that walk. None if it has no such method, or other code looks the same.
let private withoutWalk (compiler: Assembly) =
    compiler.GetType "FSharp.Compiler.CheckExpressions"
    |> Option.ofObj
    |> Option.bind (fun owner -> owner.GetMethod("CheckIWSAM", BindingFlags.Static ||| BindingFlags.NonPublic) |> Option.ofObj)
    |> Option.filter (fun check -> check.ReturnType = typeof<Void> && check.GetMethodBody().ExceptionHandlingClauses.Count = 0)
    |> Option.bind (fun check ->
        let bytes = File.ReadAllBytes compiler.Location
        let latin1 = Text.Encoding.GetEncoding "iso-8859-1"
        let file, code = latin1.GetString bytes, latin1.GetString(check.GetMethodBody().GetILAsByteArray())
        let start = file.IndexOf(code, StringComparison.Ordinal)
        if start >= 0 && start = file.LastIndexOf(code, StringComparison.Ordinal) then
            Array.fill bytes start code.Length (byte Emit.OpCodes.Ret.Value)
            Some bytes
        else
            None)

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

let Initialize () : unit =
    let server = Assembly.GetExecutingAssembly().Location
    let copy = Path.ChangeExtension(server, "compiler.dll")
    if withoutWalk typeof<FSharpChecker>.Assembly |> Option.exists (keep copy) then
        // .NET Standard, which this is compiled against, does not name that class.
        let contextType = typeof<obj>.Assembly.GetType "System.Runtime.Loader.AssemblyLoadContext"
        let context = Activator.CreateInstance(contextType, "compiler", false)
        let load (path: string) = contextType.GetMethod("LoadFromAssemblyPath").Invoke(context, [| path |]) :?> Assembly
        load copy |> ignore
        (load server).GetType("StartupHook").GetMethod("Serve").Invoke(null, [||]) |> ignore
    else
        Serve ()
    exit 0
`;
