import { unfitShortcut } from "./fsc-shortcuts-source.js";

/** The environment variable with the folder of Harmony's builds. */
export const harmonyVariable = "BINDERY_HARMONY";

/** Ends each answer of the server. */
export const endOfAnswer = "end of compilation";

/**
 * The F# source of the compiler server. .NET loads it into `fsc.dll` as a start-up hook, so it uses
 * the SDK's own compiler and needs no runtime configuration. It reads one response file's path per
 * line, and prints messages as `fsc --flaterrors` does.
 */
export const serverSource = String.raw`module StartupHook

open System
open System.IO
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

let private compileOnce (arguments: string[]) =
    checker.Value.Compile arguments |> Async.RunSynchronously |> fst |> Array.choose describe

/// Hand-written code can need what one shortcut leaves out. The compiler then says that a type variable escapes.
let private compile (arguments: string[]) =
    let messages = compileOnce arguments
    if messages |> Array.exists (fun message -> message.Contains ": error FS3188:")
    then Shortcuts.withSharedTypeParameters (fun () -> compileOnce arguments)
    else messages

/// Harmony changes machine code, so it is used only where it has a build for this version of .NET.
let private applyShortcuts () =
    let folder = Environment.GetEnvironmentVariable "${harmonyVariable}"
    try
        Reflection.Assembly.LoadFrom(Path.Combine(folder, $"net{Environment.Version.Major}.0", "0Harmony.dll")) |> ignore
        Shortcuts.apply ()
    with problem -> [ $"${unfitShortcut} this .NET: {problem.Message}" ]

let Initialize () : unit =
    let input = new StreamReader(Console.OpenStandardInput())
    let output = new StreamWriter(Console.OpenStandardOutput(), AutoFlush = true)
    for problem in applyShortcuts () do
        output.WriteLine problem
    for path in Seq.initInfinite (fun _ -> input.ReadLine()) |> Seq.takeWhile (isNull >> not) do
        for message in compile (Array.append [| "fsc" |] (SharedImports.takeFrom (File.ReadAllLines path))) do
            output.WriteLine message
        output.WriteLine "\n${endOfAnswer}"
    exit 0
`;
