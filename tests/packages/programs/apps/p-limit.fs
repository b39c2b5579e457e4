open Fable.Core
open type Bindery.PLimit.Exports

let limit = pLimit 1
let job (name: string) () = async { return name.ToUpper() } |> Async.StartAsPromise

async {
    let first = limit.Invoke(job "a")
    let second = limit.Invoke(job "b")
    printfn "%g" (limit.activeCount + limit.pendingCount) // > 2
    let! a = Async.AwaitPromise first
    let! b = Async.AwaitPromise second
    printfn "%s" (a + b) // > AB
}
|> Async.StartImmediate
