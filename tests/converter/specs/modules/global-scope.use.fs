check "now" (Globals.buildInfo.stamp ())
check "[a]" (Globals.trace "a")
let window: Dom.Window = Fable.Core.JsInterop.emitJsExpr () "sampleWindow"
check "nightly" window.buildName
check "a!!" ("a".shout 2)
check "b" (ResizeArray([ "a"; "b" ]).final)
check true (Tracer().on)
