open Bindery.Acorn
open type Bindery.Acorn.Exports

let program = parse ("let answer = 6 * 7", ecmaVersion = ecmaVersion.N2020)

match program.body.[0] with
| ProgramBody.VariableDeclaration declaration ->
    match declaration.declarations.[0].init with
    | Some(Expression.BinaryExpression product) -> printfn "%b" (product.operator = BinaryOperator.Star) // > true
    | _ -> printfn "another expression"
| _ -> printfn "another statement"
