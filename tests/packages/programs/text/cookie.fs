open Bindery.Cookie
open type Bindery.Cookie.Exports

printfn "%s" (parse "foo=bar; equation=E%3Dmc%5E2").["equation"].Value // > E=mc^2
printfn "%s" (serialize ("id", "a b", httpOnly = true, maxAge = 60)) // > id=a%20b; Max-Age=60; HttpOnly
