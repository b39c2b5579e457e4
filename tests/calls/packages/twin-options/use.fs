open Bindery.TwinOptions

printfn "%s" (Walker(enter = (fun name -> name.ToUpper()), leave = true).walk "a") // > A,true
printfn "%s" (Walker(leave = fun name -> name.ToUpper()).walk "a") // > ,A
