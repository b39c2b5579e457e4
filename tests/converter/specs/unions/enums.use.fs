check "3,dl,0.5,20" (Exports.show (Flags.Read ||| Flags.Write, Text.DownLeft, Mixed.Half, Unstated.Second))
