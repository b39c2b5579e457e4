open Fable.Core
open type Bindery.PromiseClasses.Exports

async {
    let! reply = ask "one" |> Async.AwaitPromise
    printfn "%s" (reply.ToUpper()) // > ONE
    let! page = Async.AwaitPromise(list "two")
    printfn "%s" page.[0] // > two
    let! row = find "three" |> Async.AwaitPromise
    printfn "%d" row.Length // > 5
    let! later = add ((fun () -> async { return "four" } |> Async.StartAsPromise), priority = 1) |> Async.AwaitPromise
    printfn "%s" (later.ToUpper()) // > FOUR
    let! now = add ((fun () -> "five"), priority = 1) |> Async.AwaitPromise
    printfn "%s" (now.ToUpper()) // > FIVE
}
|> Async.StartImmediate
