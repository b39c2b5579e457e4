open Bindery.Chalk
open type Bindery.Chalk.Exports

let show (text: string) = printfn "%s" (text.Replace("\u001b", "ESC"))
let colours = Chalk.Create(level = ColorSupportLevel.N3)
show (colours.red.Invoke "stop")
show (colours.bold.underline.Invoke("a", "b"))
show (colours.rgb(1, 2, 3).Invoke "dim")
chalk.level <- ColorSupportLevel.N0
show (chalk.green.Invoke "plain")
printfn "%b" (foregroundColorNames.Contains ForegroundColorName.Red)
