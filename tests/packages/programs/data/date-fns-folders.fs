open System
open Bindery.DateFns

let day = DateTime(2014, 3, 11)
printfn "%s" Locale.Exports.de.code // > de
printfn "%s" (Exports.format (day, "d. MMMM", locale = Locale.Exports.de)) // > 11. März
printfn "%d" (Fp.Exports.addDays (3.0, day)).Day // > 14
