open Fable.Core
open type Bindery.Immer.Exports

let todos = {| titles = ResizeArray [ "Learn F#" ] |}
let next = produce (todos, (fun draft -> draft.titles.Add "Try Immer"))
printfn "%d %d" todos.titles.Count next.titles.Count // > 1 2

enablePatches ()
let _, patches, _ = produceWithPatches (next, (fun draft -> draft.titles.[0] <- "Done"))
printfn "%s" (JS.JSON.stringify patches) // > [{"op":"replace","path":["titles",0],"value":"Done"}]
