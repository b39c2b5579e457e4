open Bindery.FuseJs

let books = [| {| title = "Old Man's War" |}; {| title = "The Lock Artist" |} |]
let fuse = Fuse(ResizeArray books, keys = [| "title" |], includeScore = true)
let best = fuse.search("lok artst").[0]
printfn "%s %g %b" best.item.title best.refIndex best.score.IsSome // > The Lock Artist 1 true
