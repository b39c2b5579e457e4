check "string" (Exports.take "a")
check "number" (Exports.take 1)
check "object" (Exports.take (Fable.Core.JS.Constructors.Uint8Array.Create 1))
check "late" (Exports.apply().AsSecond.cause)
check "late" (Exports.answer().AsDeclined.cause)
let name =
    function
    | Fable.Core.U2.Case1(_: float) -> "number"
    | Fable.Core.U2.Case2(text: string) -> text
check "a" (name (Exports.idOf "a"))
check "number" (name (Exports.idOf ""))
check "boolean" (Exports.kindOf true)
check "aa" (Exports.repeat ("a", 2))
check "a-a" (Exports.repeat ("a", 2, "-"))
check "b+b" (Exports.repeat (Exports.first [| "b" |], 2, "+"))
