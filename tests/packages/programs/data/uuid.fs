open type Bindery.Uuid.Exports

let id = v4 ()
printfn "%b %g" (validate id) (version id) // > true 4
printfn "%s" NIL // > 00000000-0000-0000-0000-000000000000
printfn "%s" (stringify (parse "6ec0bd7f-11c0-43da-975e-2a8ad9ebae0b")) // > 6ec0bd7f-11c0-43da-975e-2a8ad9ebae0b
printfn "%s" (v5 ("https://www.w3.org/", Bindery.Uuid.v5.URL)) // > c106a26a-21bb-5538-8bf2-57095d1976c1
