open type Bindery.WrappedMembers.Exports

printfn "%s" (tags.div.describe "box") // > <div>box
