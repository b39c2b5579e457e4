check "p" (Exports.load "p")
check true (Exports.exists "p")
let mutable code = 0.0
Port().on_ready(fun () -> ()).on_closed (fun given -> code <- given) |> ignore
check 6.0 code
check "1" (Port().watch_open (fun event -> string event.at))
check "DATA:TEXT" (Port().watch_data_text (fun text -> text.ToUpper()))
check 2.0 (Exports.seek ("f", 2))
check "f" (Exports.seek "f")
check 4.0 (Exports.size "abc" + 1.0)
check "pem" (Codec(CodecFormat.Pem).given)
check "mine" (Codec("mine").given)
check "raw" (Codec("").read CodecReadFormat.Raw)
check 2.0 (Codec("").read "ab")
check "q" (Codec("").find<string> "q")
check ("k", 2.0) (Exports.table ("k", 2.0))
check "v" (Exports.table ("v", TableOptions.Create(name = "t"))).[0]
