open Fable.Core
open Bindery.Yaml
open type Bindery.Yaml.Exports

printfn "%s" (JS.JSON.stringify (parse "a: [1, true]")) // > {"a":[1,true]}
printfn "%s" (stringify({| list = [| "x" |] |}, indentSeq = false).Replace("\n", "|")) // > list:|- x|
let document = parseDocument "name: old # kept"
document.set ("name", "new")
printfn "%s" (document.toString().Trim()) // > name: new # kept

try
    parse "a: [" |> ignore
with :? YAMLParseError as error ->
    printfn "%b" (error.code = ErrorCode.BADINDENT) // > true
