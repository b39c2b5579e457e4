open Bindery.Chalk
open type Bindery.Chalk.Exports

let show (text: string) = printfn "%s" (text.Replace("\u001b", "ESC"))
let colours = Chalk.Create(level = ColorSupportLevel.N3)
show (colours.red.Invoke "stop") // > ESC[31mstopESC[39m
show (colours.bold.underline.Invoke("a", "b")) // > ESC[1mESC[4ma bESC[24mESC[22m
show (colours.rgb(1, 2, 3).Invoke "dim") // > ESC[38;2;1;2;3mdimESC[39m
chalk.level <- ColorSupportLevel.N0
show (chalk.green.Invoke "plain") // > plain
printfn "%b" (foregroundColorNames.Contains ForegroundColorName.Red) // > true
