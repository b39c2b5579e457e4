open Bindery.Papaparse
open type Bindery.Papaparse.Exports

let result = parse<{| name: string; age: float |}> ("name,age\nAda,36", header = true, dynamicTyping = true)
printfn "%s %g" result.data.[0].name (result.data.[0].age + 1.0) // > Ada 37
printfn "%s" (unparse (ResizeArray [ {| a = 1; b = "x;y" |} ], delimiter = ";", newline = "|")) // > a;b|1;"x;y"
