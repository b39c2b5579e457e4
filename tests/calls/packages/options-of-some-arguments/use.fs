open Bindery.OptionsOfSomeArguments
open type Bindery.OptionsOfSomeArguments.Exports

printfn "%s" (clean (Page.Create "a b", inPlace = true)).text // > ab
printfn "%s" (clean (Page.Create "a b", gap = "-")) // > a-b
printfn "%s" (clean ("a b", gap = "+", inPlace = true)) // > a+b

printfn "%s" (Route(steps = "1;2", file = "a")).text // > a string
printfn "%s" (Route(steps = ResizeArray [ 1.0 ], file = "b")).text // > b object
