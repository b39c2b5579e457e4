open Bindery.Semver
open type Bindery.Semver.Exports

printfn "%s %b" (valid "v1.2.3").Value (valid "nope").IsNone // > 1.2.3 true
printfn "%s" (inc ("1.2.3", ReleaseType.Minor)).Value // > 1.3.0
printfn "%b" (satisfies ("1.3.0-beta", "^1.2.0")) // > false
printfn "%b" (satisfies ("1.3.0-beta", "^1.2.0", includePrerelease = true)) // > true
let version = SemVer "2.5.1"
printfn "%g %b" version.minor (Range(">=2").test version) // > 5 true
printfn "%s" (maxSatisfying([| "1.0.0"; "1.9.0"; "2.0.0" |], "1.x").Value |> string) // > 1.9.0
