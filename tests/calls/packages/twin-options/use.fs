open Bindery.TwinOptions

printfn "%s" (Walker(enter = (fun name -> name.ToUpper()), leave = true).walk "a") // > A,true
printfn "%s" (Walker(leave = fun name -> name.ToUpper()).walk "a") // > ,A
printfn "%s" (Walker(leave = (fun name -> name.ToUpper()), enter = false).walk "a") // > false,A
printfn "%s" (Exports.visit (2.0, "a", leave = (fun name -> name + "!"), depth = 1)) // > 2a!
printfn "%s" (Exports.visit (null, "a", leave = (fun name -> name + "!"), depth = 1)) // > nulla!
printfn "%s" (Exports.visit (2.0, "a", depth = 1)) // > 2
printfn "%s" (Exports.pick ("a", (fun name -> name + "?"), leave = fun name -> name + "!")) // > a?!
printfn "%g %g" (Exports.count (1, "a")) (Exports.count (1, "a", depth = 1)) // > 2 3
