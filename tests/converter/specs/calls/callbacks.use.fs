check "x" (Exports.render (cell = "x"))
check "1:2" (Exports.render (cell = fun row column -> $"{row}:{column}"))
check 6.0 (Exports.reduce (fun sum item -> sum + item))
check "function" (Exports.effect (fun _ -> System.Action(fun () -> printfn "stopped")))
check 6.0 (Exports.adder(1).Invoke(2, 3))
check "ok" (Exports.whenDone (fun note -> note))
check "7 ok" (Exports.whenDone (Interop.Receiver.Func(fun (task: Task) note -> $"{task.id} {note}")))
let mutable heard = 0.0
Exports.listen (fun first second -> heard <- first + second)
check 3.0 heard
Exports.listen (Interop.Variadic.Of(fun (levels: ResizeArray<float>) -> heard <- Seq.sum levels))
check 10.0 heard
check "a=1" (Exports.eachEntry (fun (key, value) -> $"{key}={value}"))
check "undefined done" (Exports.run (fun finish -> finish.Invoke(None, Some "done")))
