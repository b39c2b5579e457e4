open Fable.Core
open Bindery.NarrowerValues
open type Bindery.NarrowerValues.Exports

printfn "%s" (Mesh(2, Gloss())).label // > 2 gloss
printfn "%g" (Spot(1, 2).add (Spot(3, 4))) // > 10
printfn "%s" (Strip(JS.Constructors.Float32Array.Create 2, 3)).kind // > Float32Array
printfn "%s" (Strip("ab", 3)).kind // > String

let key, absent = Some "secret", (None: string option)
printfn "%s" (show (key = key, depth = 1)) // > {"key":"secret","depth":1}
printfn "%s" (show (key = absent)) // > {}
printfn "%s" (show (key = "plain")) // > {"key":"plain"}
printfn "%s" (show (paints = [| Gloss() |])) // > {"paints":[{"name":"gloss"}]}
printfn "%s" (show (path = [| "posts" |])) // > {"path":["posts"]}

printfn "%g" (latest [| System.DateTime(1989, 7, 10); System.DateTime(1995, 7, 2) |]) // > 1995
printfn "%g" (total (ResizeArray [ 1.0; 2.5 ])) // > 3.5
printfn "%s" (cancel (draw ())) // > cancelled 7
printfn "%s" (keys (pick "dot")) // > at
route ("/home", fun visit -> printfn "%s" visit.path) // > /home

let branch = "a b"
printfn "%s" (run_template $"checkout {branch}") // > [["checkout ",""],["a b"]]
