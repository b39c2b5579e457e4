open Fable.Core
open Bindery.JsYaml
open type Bindery.JsYaml.Exports

printfn "%s" (JS.JSON.stringify (load "greeting: hello")) // > {"greeting":"hello"}
printfn "%s" (dump({| b = 1; a = [| "x" |] |}, flowLevel = 0).Trim()) // > {a: [x], b: 1}

try
    load "a: [" |> ignore
with :? YAMLException as error ->
    printfn "%s" error.name // > YAMLException
