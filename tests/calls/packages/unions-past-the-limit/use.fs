open Bindery.UnionsPastTheLimit
open type Bindery.UnionsPastTheLimit.Exports

printfn "%s" (fill (1, 2, [| "c" |])) // > [1,2,["c"]]
printfn "%s" (fill ("a", 2.0, true)) // > ["a",2,true]
printfn "%s" (fill ([| "a" |], 2, 3, fun () -> "done")) // > [["a"],2,3,"done"]
printfn "%s" (snd (pick (true, 1, 2))) // > [1,2]
printfn "%s" (snd (pick (true, 1, 2, 3))) // > [1,2,3]
let book = Book(1, 2, [| Sheet() |])
printfn "%s" book.given // > [1,2,[{"name":"sheet"}]]
book.keep_seconds 60 // > ["seconds",60]
book.keep_seconds ("60", fun text -> printfn "%d" text.Length) // > 16
