open Bindery.PluginValue
open type Bindery.PluginValue.Exports

printfn "%s %s" (nameOf shoutValue) (install Exports.Module) // > shout Loud
