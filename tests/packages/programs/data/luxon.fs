open Bindery.Luxon

let start = DateTime.fromISO ("2017-05-15T08:30:00", zone = "utc")
printfn "%s" (start.plus(days = 1, hours = 2).toFormat "yyyy LLL dd HH:mm") // > 2017 May 16 10:30
printfn "%g" (start.setZone("Asia/Tokyo").hour) // > 17
printfn "%g" (Duration.fromObject(hours = 2, minutes = 7).``as`` DurationUnit.Seconds) // > 7620
