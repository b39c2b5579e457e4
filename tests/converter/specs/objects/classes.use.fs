type Circle() =
    inherit Shape()
    override _.area() = 3.0
type Fancy() =
    inherit Panel("id", PanelOptions.Create())
    override _.draw() = "*" + base.draw ()
check 4.0 (Exports.square().area ())
check "area 3" (Circle().describe ())
check "shape" (Exports.nameOf (Exports.square ()))
check "<*id>" (Fancy().show ())
check "<[a]>" (Panel("a", border = true).show ())
check "<built>" (Exports.build(Panel.Constructor).show ())
Panel.opened <- 10
check "<a0>" (Panel.``open``("a").show ())
check "<a5>" (Panel.``open``("a", 5).show ())
check 12.0 Panel.opened
let caught =
    try
        Exports.consume ()
        "nothing"
    with :? LimitError as error ->
        $"{error.message} {error.left}"
check "over 2" caught
