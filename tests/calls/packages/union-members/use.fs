open Bindery.UnionMembers
open type Bindery.UnionMembers.Exports

let parsed = parse "pear"
printfn "%b %s %b" parsed.success parsed.data.Value parsed.error.IsNone // > true pear true

let pet = adopt ()
printfn "%s, %s, %g" pet.name (pet.describe ()) pet.AsDog.tricks // > Rex, Rex the dog, 2
printfn "%s" (walk pet) // > Rex
printfn "%b" (reply ()).AsLateTrue.sent // > true

// Any object is truthy, so the cast to a boolean is checked.
try
    if (check ()).AsFirst then printfn "fine"
with error ->
    printfn "%s" error.Message // > The value is no boolean. Test IsBoolean first.

printfn "%s %s" (turn (lamp ()).mode) (turn TurnMode.Off) // > on off
