open Bindery.Validator
open type Bindery.Validator.Exports

printfn "%b %b" (isEmail "foo@bar.com") (isEmail "foo") // > true false
printfn "%b" (isLength ("abc", min = 4)) // > false
printfn "%b" (isURL ("example.com", require_protocol = true)) // > false
printfn "%s" (escape "<b>") // > &lt;b&gt;
