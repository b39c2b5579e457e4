open Bindery.Marked
open type Bindery.Marked.Exports

printfn "%s" (marked("# Hello").AsSecond.Trim()) // > <h1>Hello</h1>
printfn "%d" (lexer "a\n\nb" |> Seq.length) // > 3

type Shouting() =
    inherit Renderer()
    override _.codespan token = token.text.ToUpper()

printfn "%s" (marked("`a`", renderer = Shouting()).AsSecond.Trim()) // > <p>A</p>
