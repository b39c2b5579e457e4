open Bindery.LruCache

let cache = LRUCache<string, int, obj>(max = 2, dispose = fun _ key _ -> printfn "dropped %s" key)
cache.set("a", 1).set ("b", 2) |> ignore
cache.get "a" |> ignore
cache.set ("c", 3) |> ignore // > dropped b
printfn "%A %b" (cache.get "a").Value (cache.get "b").IsNone // > 1 true
printfn "%s" (String.concat " " (cache.keys ())) // > a c
