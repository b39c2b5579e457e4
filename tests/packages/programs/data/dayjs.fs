open Bindery.Dayjs
open type Bindery.Dayjs.Exports

let start = dayjs "2024-02-28"
let next = start.add (2, ManipulateType.Day)
printfn "%s" (next.format "YYYY/MM/DD") // > 2024/03/01
printfn "%g" (next.diff (start, OpUnitType.Hour)) // > 48
printfn "%b %b" (start.isBefore next) (isDayjs start) // > true true
printfn "%d" (dayjs(System.DateTime(2001, 5, 6)).toDate().Year) // > 2001
