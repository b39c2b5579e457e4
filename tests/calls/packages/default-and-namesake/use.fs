open type Bindery.DefaultAndNamesake.Exports

printfn "%s %s" (nameOf logValue) (nameOf logDefaultValue) // > log whole
