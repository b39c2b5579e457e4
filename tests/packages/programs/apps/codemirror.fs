open Bindery.Codemirror.State
open Bindery.Codemirror.View
open type Bindery.Codemirror.View.Exports
open type Bindery.Dom.Globals

let listener = EditorView.updateListener.``of`` (fun update -> if update.docChanged then printfn "%s" (update.state.doc.toString ()))
let state = EditorState.create (doc = "Hello World", extensions = [| lineNumbers (); listener |])
let view = EditorView(EditorViewConfig.Create(state = state, parent = document.body))
view.dispatch (TransactionSpec.Create(changes = ChangeSpecValue.Create(from = 0, ``to`` = 5, insert = "Goodbye"))) // > Goodbye World
printfn "%s" (document.querySelector(".cm-line").Value.textContent) // > Goodbye World
printfn "%b" (document.querySelector ".cm-lineNumbers").IsSome // > true
