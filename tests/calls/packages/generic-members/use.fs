open Bindery.GenericMembers
open type Bindery.GenericMembers.Exports

printfn "%d" (codec().echo.Value.Invoke "pear").Length // > 4
printfn "%g" (send (Count "pear") + 1.0) // > 5
printfn "%g" (chains.request.``use`` (fun request -> Request.Create(request.url + "/b"))) // > 4
printfn "%g %g" (total (ResizeArray [ 1.0; 2.0 ])) (total [| "a" |]) // > 2 1
