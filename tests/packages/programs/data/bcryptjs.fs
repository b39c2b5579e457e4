open Fable.Core
open type Bindery.Bcryptjs.Exports

let hashed = hashSync ("B4c0/\\/", genSaltSync 4)
printfn "%b %g" (compareSync ("B4c0/\\/", hashed)) (getRounds hashed) // > true 4

async {
    let! matches = compare ("not bacon", hashed) |> Async.AwaitPromise
    printfn "%b" matches // > false
}
|> Async.StartImmediate
