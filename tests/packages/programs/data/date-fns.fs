open System
open Bindery.DateFns
open type Bindery.DateFns.Exports

let day = DateTime(2014, 2, 11)
printfn "%s" (format (day, "yyyy-MM-dd")) // > 2014-02-11
printfn "%s" (format (addDays (day, 20), "do MMMM")) // > 3rd March
printfn "%s" (formatDistance (subDays (day, 3), day, addSuffix = true)) // > 3 days ago
printfn "%d" (add(day, years = 1, months = 2).Month) // > 4
printfn "%g" (differenceInDays (parseISO "2014-03-01", day)) // > 18
let last = addDays (day, 2)
printfn "%d" (eachDayOfInterval (Interval.Create(start = day, ``end`` = last))).Count // > 3
let sorted = [ DateTime(1995, 7, 2); DateTime(1987, 2, 11) ] |> List.sortWith (fun a b -> int (compareAsc (a, b)))
printfn "%d" sorted.Head.Year // > 1987
