open Bindery.MarkdownIt
open type Bindery.MarkdownIt.Exports

let md = MarkdownIt(linkify = true, typographer = true)
printfn "%s" (md.render("# rulezz!").Trim()) // > <h1>rulezz!</h1>
printfn "%s" (md.renderInline "__bold__ (c)") // > <strong>bold</strong> ©
