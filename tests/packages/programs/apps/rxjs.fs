open Bindery.Rxjs
open type Bindery.Rxjs.Exports

``of``(1, 2, 3, 4)
    .pipe(filter (fun n _ -> n % 2 = 0), map (fun n _ -> n * 10))
    .subscribe (fun n -> printfn "%d" n) // > 20
|> ignore // > 40

let subject = BehaviorSubject "a"
let subscription = subject.subscribe (fun text -> printfn "%s" text) // > a
subject.next "b" // > b
subscription.unsubscribe ()
subject.next "c"

let ticks = interval(1).pipe (take 2, switchMap (fun tick _ -> from [ tick; tick + 0.5 ]), toArray ())

firstValueFrom(ticks).``then`` (fun all -> printfn "%g" (Seq.sum all)) |> ignore // > 3
