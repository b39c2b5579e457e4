open Fable.Core.JsInterop
open Bindery.FieldInputs.Interop
open Bindery.FieldInputs
open type Bindery.FieldInputs.Exports

printfn "%s" (plan (width = 1, height = 2, limit = 3)) // > {"width":1,"height":2,"limit":3}
printfn "%s" (plan (marks = [| 1; 2 |], height = JobHeight.Auto)) // > {"height":"auto","marks":[1,2]}
printfn "%s" (plan (tool = saw (), tools = [| saw () |])) // > {"tool":{"name":"saw"},"tools":[{"name":"saw"}]}
printfn "%s" (plan (headers = Dict.Of [ "a", "b" ], font = "Didot")) // > {"headers":{"a":"b"},"font":"Didot"}
printfn "%s" (plan (headers = Dict.From {| a = "b"; c = 1 |})) // > {"headers":{"a":"b","c":1}}
printfn "%s" (plan (start = (fun name -> name.ToUpper()), stop = fun name -> name.Length > 3)) // > {"start":"JOB","stop":false}
printfn "%s" (plan (start = (fun name -> name.ToUpper()), stop = true)) // > {"start":"JOB","stop":true}
printfn "%s" (plan (rows = [| {| id = 1 |} |])) // > {"rows":[{"id":1}]}
printfn "%s" (plan (width = copy().width, limit = null)) // > {"width":"wide","limit":null}
printfn "%s" (plan (Job.With(copy (), width = 4))) // > {"width":4}
printfn "%s" (plan (width = !^ "5em")) // > {"width":"5em"}
