open Bindery.Minimatch
open type Bindery.Minimatch.Exports

printfn "%b %b" (minimatch ("bar.foo", "*.foo")) (minimatch ("bar.foo", "*.bar")) // > true false
printfn "%b" (minimatch (".hidden", "*", dot = true)) // > true
printfn "%s" (String.concat " " (braceExpand "a{b,c}")) // > ab ac
printfn "%b" (Minimatch("src/**/*.fs").``match`` "src/a/b.fs") // > true
