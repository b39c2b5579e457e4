check "3,dl,0.5,20" (Exports.show (Flags.Read ||| Flags.Write, Text.DownMinusLeft, Mixed.Half, Unstated.Second))
