open Bindery.MagicString

let source = MagicString "problems = 99"
source.update(0, 8, "answer").update(11, 13, "42").prepend("var ").append ";" |> ignore
printfn "%s" (source.toString ()) // > var answer = 42;
printfn "%s" (source.generateMap(source = "a.js", hires = true).sources.[0]) // > a.js
