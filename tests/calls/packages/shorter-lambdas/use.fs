open Bindery.ShorterLambdas
open type Bindery.ShorterLambdas.Exports

let words = ResizeArray [ "oak"; "birch" ]
printfn "%d" (Seq.sum (map (words, fun word -> word.Length))) // > 8
printfn "%s" (map (words, fun word index -> $"{word}{index}")).[1] // > birch1
printfn "%d" (map (words, fun _ _ all -> all.Count)).[0] // > 2
Shelf().each (fun title -> printfn "%d" title.Length) // > 4
later ((fun () -> printfn "done"), 10) // > done
printfn "%s" (fold (words, fun sum word _ -> sum + word)) // > oakbirch
printfn "%d" (fold (words, (fun sum word -> sum + word.Length), 0)) // > 8
Bell().on_chime (fun ring -> printfn "%g" ring.strokes) // > 3
race ((fun name -> ignore name.Length), (fun name -> printfn "%d" name.Length)) // > 2
race ((fun name -> printfn "%s" name), (fun _ place -> ignore (place + 1.0))) // > Ada
