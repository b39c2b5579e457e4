open type Bindery.Immutable.Exports

let first = Map [ "a", 1; "b", 2 ]
let second = first.set ("b", 50)
printfn "%d %d" (first.get "b").Value (second.get "b").Value // > 2 50
let doubled = List([ 1; 2; 3 ]).push(4).filter(fun n _ _ -> n > 2).map (fun n _ _ -> n * 2)
printfn "%d %g" (Seq.sum doubled) doubled.size // > 14 2
