open type Bindery.Zustand.Exports

let store = createStore (fun _ _ _ -> {| bears = 0 |})
store.subscribe (fun state previous -> printfn "%d to %d" previous.bears state.bears) |> ignore
store.setState (fun state -> {| bears = state.bears + 1 |}) // > 0 to 1
printfn "%d" (store.getState().bears) // > 1
