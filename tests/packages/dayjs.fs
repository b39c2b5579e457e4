open Bindery.Dayjs
open type Bindery.Dayjs.Exports

let start = dayjs "2024-02-28"
let next = start.add (2, ManipulateType.Day)
printfn "%s" (next.format "YYYY/MM/DD")
printfn "%g" (next.diff (start, OpUnitType.Hour))
printfn "%b %b" (start.isBefore next) (isDayjs start)
printfn "%d" (dayjs(System.DateTime(2001, 5, 6)).toDate().Year)
