open Bindery
open Bindery.RadixUi.ReactDialog
open type Bindery.RadixUi.ReactDialog.Exports
open type Bindery.ReactDom.Server.Exports

let show element =
    printfn "%s" (System.Text.RegularExpressions.Regex.Replace(renderToStaticMarkup (element: Fable.Core.JSX.Element), " (id|aria-controls)=\"[^\"]*\"", ""))

show (Root(Trigger("Edit {profile}", disabled = true, ``aria-label`` = "Edit"), ``open`` = false))
// > <button type="button" aria-haspopup="dialog" aria-expanded="false" data-state="closed" aria-label="Edit" disabled="">Edit {profile}</button>
show (Root(Title(DialogTitleProps.Create(className = "big"), "Profile")))
// > <h2 class="big">Profile</h2>
