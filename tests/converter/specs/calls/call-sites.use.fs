open type Exports
check "/A" (route ("/a", fun request -> request.url.ToUpper()))
check "undefined" (route ("/a", logger ()))
let once: Fable.Core.JS.Promise<string> = wrap (wrap "a")
check "undefined" (defer (fun (left: string) (right: string) -> ()))
check "number" (scale 2)
check [ "bb" ] (keep ([| "a"; "bb" |], fun text -> text.Length > 1) |> List.ofSeq)
check [ 2 ] (keep (ResizeArray [ 1; 2 ], fun number -> number > 1) |> List.ofSeq)
check 3 (first(3, 4) + 0)
check 2 (edit({| items = ResizeArray [ 1 ] |}, fun draft -> draft.items.Add 2).items.Count)
check "u" (load<{| url: string |}>("u", sent = 1).url)
let mutable heard = 0.0
listen_close (fun code -> heard <- code)
check 5.0 heard
check "  " (pad 2)
check 3.0 (ruler().measure () + 1.0)
let later: Fable.Core.JS.Promise<string> = queue (fun _ -> wrap "a")
let sooner: Fable.Core.JS.Promise<string> = queue (fun _ -> "a")
let exit: Fable.Core.JS.Promise<float> = spawn {| quiet = true |}
check "kk" (sign ("k", rounds = 2))
check "made" (callSites ())
