open Bindery.Zod

let user = z.object {| name = z.string().min 2; age = z.number().int().optional () |}
printfn "%s" (z.string().trim().parse("  tuna ").ToUpper()) // > TUNA
printfn "%g" (z.number().parse 41 + 1.0) // > 42

for input in [ box {| name = "Ada" |}; box {| name = "A" |} ] do
    match user.safeParse input with
    | ZodSafeParseResult.True _ -> printfn "valid" // > valid
    | ZodSafeParseResult.False failure -> printfn "%d issue" failure.error.issues.Count // > 1 issue

// The type of a parsed object is computed from its schema, which F# cannot do.
let parsed = unbox<{| name: string |}> (user.parse {| name = "Ada" |})
printfn "%s" parsed.name // > Ada
