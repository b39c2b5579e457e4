open Fable.Core
open type Bindery.MaybePromise.Exports

let show (promise: JS.Promise<'T>) =
    async {
        let! value = Async.AwaitPromise promise
        printfn "%O" value
    }

printfn "%s" (visit (fun _ -> ())) // > undefined
printfn "%s" (visit (fun _ -> false)) // > false
printfn "%s" (hook (before = (fun _ -> ()), after = fun _ -> Async.StartAsPromise(async { () }))) // > undefined function
printfn "%b %b" (load true).IsPromise (load false).IsPromise // > true false

async {
    do! show (load false).AsPromise // > now
    do! show (load false).AsFirst // > now
    do! show (load true).AsPromise // > late
    let! (whole: string) = Async.AwaitPromise(settle (load true))
    printfn "%s" whole // > late
    do! show (compute (fun () -> 1.0)) // > 1
    do! show (compute (fun () -> Async.StartAsPromise(async { return 2.0 }))) // > 2
    do! show (guard (fun _ -> Async.StartAsPromise(async { () }))) // > undefined
}
|> Async.StartImmediate
