open Bindery.Tinycolor2
open type Bindery.Tinycolor2.Exports

let red = tinycolor.Invoke "red"
printfn "%s %b" (red.toHexString ()) (red.isDark ()) // > #ff0000 true
printfn "%g" (red.spin(120).toRgb().g) // > 255
printfn "%s" (tinycolor.mix("#000", "#fff", 50).toHexString ()) // > #808080
