open Bindery.Ajv

let ajv = Ajv(allErrors = true)
let validate = ajv.compile<obj> {| ``type`` = "object"; required = [| "foo" |] |}
printfn "%b" (validate.Invoke {| foo = 1 |}) // > true
printfn "%b" (validate.Invoke {| bar = 1 |}) // > false
printfn "%s" validate.errors.Value.[0].message.Value // > must have required property 'foo'
