open Bindery.ClassesAsValues
open type Bindery.ClassesAsValues.Exports

type Dial() =
    inherit Widget()
    override _.label() = "dial"

printfn "%s %s" (make typeof<Dial>) (register typeof<Dial>) // > dial dial
printfn "%s %s" (make Widget.Constructor) (make Button.Constructor) // > Widget Button
