open Bindery.ThisParameter

let list = List<string>("pear")
printfn "%s" (list.mark("a").mark("b").marks) // > ab
printfn "%s" (list.first().ToUpper()) // > PEAR
list.each (fun item -> printfn "%d" item.Length) |> ignore // > 4
