open Bindery.TranspiledClass

type Runner() =
    inherit Walker("Bo")
    override _.step() = "runs"

printfn "%s" (Walker("Al").walk ()) // > Al walks
printfn "%s" (Runner().walk ()) // > Bo runs
