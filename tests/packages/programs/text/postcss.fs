open Bindery.Postcss
open type Bindery.Postcss.Exports

let sheet = parse "a { color: red; top: 0 }"
sheet.walkDecls ("color", (fun declaration _ -> declaration.value <- "blue")) |> ignore
printfn "%s" (sheet.toString ()) // > a { color: blue; top: 0 }

try
    parse "a {" |> ignore
with :? CssSyntaxError as error ->
    printfn "%s" error.reason // > Unclosed block
