open type Bindery.OptionalTypeArgument.Exports

printfn "%s" (place (left = 5.0, scale = 2, shown = true)) // > {"left":5,"scale":2,"shown":true}
printfn "%s" (place (left = "5em", scale = signal 3.0)) // > {"left":"5em","scale":3}
let kept = Some 1.5
printfn "%s" (place (scale = kept)) // > {"scale":1.5}
