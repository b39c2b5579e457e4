open type Bindery.Nanoid.Exports

printfn "%d %d" (nanoid().Length) (nanoid(10).Length) // > 21 10
let onlyA = customAlphabet ("a", 4)
printfn "%s %s" (onlyA.Invoke None) (onlyA.Invoke(Some 2.0)) // > aaaa aa
