open Bindery.OptionsAndSetters
open type Bindery.OptionsAndSetters.Exports

// The result has a property `zoom` too, but the option must reach the call.
printfn "%s" (chart ("a", zoom = 2.0)).made // > {"zoom":2}
printfn "%s" (gauge ("a", zoom = 2.0)).made // > {"zoom":2}
printfn "%s" (dial ("a", zoom = 2.0)).made // > {"zoom":2}
printfn "%s" (Page().apply (zoom = 2.0)).made // > {"zoom":2}
printfn "%s %s %s" (chart "a").made (gauge "a").made (dial "a").made // > {} {} {}

// Without an option it is the overload that reads them.
printfn "%g" (Panel().look ()).zoom.Value // > 1
printfn "%s %s" (Panel().look (zoom = 2.0)) (Panel().look (title = "t")) // > {"zoom":2} {"title":"t"}

// With `raw = false` the result would be a string that is typed as bytes.
printfn "%d %s" (read (raw = true)).length (read (path = "a")) // > 1 text

try
    read (raw = false) |> ignore
with error ->
    printfn "%s" (error.Message.Split(',').[0]) // > This call takes raw only as true
