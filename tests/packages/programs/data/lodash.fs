open Fable.Core
open type Bindery.Lodash.Exports

let show value = printfn "%s" (JS.JSON.stringify value)
show (lodash.chunk (ResizeArray [ "a"; "b"; "c" ], 2)) // > [["a","b"],["c"]]
show (lodash.uniq (ResizeArray [ 2; 1; 2 ])) // > [2,1]
show (lodash.map (ResizeArray [ 1; 2 ], (fun n _ _ -> n * 3))) // > [3,6]
show (lodash.groupBy (ResizeArray [ "one"; "two"; "three" ], "length")) // > {"3":["one","two"],"5":["three"]}
show (lodash.get ({| a = {| b = 3 |} |}, "a.b")) // > 3
printfn "%s %g" (lodash.camelCase "Foo Bar") (lodash.sum (lodash.range 5)) // > fooBar 10
