open Bindery.DecimalJs

printfn "%s" (Decimal(0.1).plus(0.2).toString ()) // > 0.3
printfn "%s" (Decimal("123.4567").times(2).toFixed 2) // > 246.91
Decimal.set (precision = 5) |> ignore
printfn "%s" (Decimal.div(1, 3).toString ()) // > 0.33333
