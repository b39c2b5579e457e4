open type Bindery.CollectedErrors.Exports

printfn "%g" (run (succeed 2.0)) // > 2
printfn "%g" (run (chain (succeed 2.0, fun x -> succeed (x * 3.0)))) // > 6
