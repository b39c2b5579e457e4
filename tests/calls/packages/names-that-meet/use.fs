open Bindery.NamesThatMeet
open type Bindery.NamesThatMeet.Exports

printfn "%s %s" (Clock.now ()) Clock.zone // > noon UTC
printfn "%s %s" (Tree.visit "leaf") Tree.visit.BREAK // > leaf break
