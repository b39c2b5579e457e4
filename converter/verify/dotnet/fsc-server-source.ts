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

let private print (output: TextWriter) (severity: string) (found: FSharpDiagnostic) =
    let place = $"{found.FileName}({found.StartLine},{found.StartColumn + 1})"
    let text = found.Message.Replace('\r', ' ').Replace('\n', ' ')
    output.WriteLine $"{place}: {severity} {found.ErrorNumberText}: {text}"

let Initialize () : unit =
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
    exit 0
`;
