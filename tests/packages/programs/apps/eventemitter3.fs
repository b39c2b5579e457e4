open Bindery.Eventemitter3

let emitter = EventEmitter()
emitter.once ("greet", (fun (name: string) -> printfn "hello %s" name)) |> ignore
printfn "%b" (emitter.emit ("greet", "Ada")) // > hello Ada
// > true
printfn "%b" (emitter.emit ("greet", "Bob")) // > false
