check "" (Exports.show Glue.Empty)
check "\\" (Exports.show Glue.Backslash)
check "@a/b" (Exports.show Glue.AB)
check "Tags" (Exports.show Glue.Tags_)
check "URL" (Exports.show Glue.URL)
check "url" (Exports.show Glue.Url)
check "[false,-1]" (Exports.log (Verbosity.False, Level.Minus1))
check "[3,0]" (Exports.log (Verbosity.N3, Level.N0))
check """["Long",1]""" (Exports.log (Verbosity.Long, Level.N1))
check true (Exports.paint Colour.Red = Colour.Red)
check true (Exports.paint "black" = Colour.Black)
check "teal" (Exports.paint("teal").AsString)
let describe =
    function
    | Size.Auto -> "auto"
    | Size.Fill -> "fill"
    | Size.Number size -> string size
check "auto" (describe (Exports.resize Size.Auto))
check "fill" (describe (Exports.resize Size.Fill))
check "4" (describe (Exports.resize 4))
check "left" (Exports.align AlignSide.Left)
