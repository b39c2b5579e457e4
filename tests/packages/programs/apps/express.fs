open Fable.Core
open Bindery.Express
open type Bindery.Express.Exports
open type Bindery.Dom.Globals

let app = express ()
app.``use`` (json ()) |> ignore
app.get ("/", (fun _ response _ -> response.send "Hello World!" |> ignore)) |> ignore

app.post ("/users/:id", (fun request response _ ->
    response.status(201).json {| id = request.``params``.["id"]; body = request.body |} |> ignore))
|> ignore

let server = app.listen (0, "127.0.0.1")

let visit () =
    async {
        let origin = $"http://127.0.0.1:{server.address().Value.AsFirst.port}"
        let! home = fetch origin |> Async.AwaitPromise
        let! text = home.text () |> Async.AwaitPromise
        printfn "%s" text // > Hello World!
        let headers = Bindery.Dict.Of [ "content-type", "application/json" ]
        let! created = fetch ($"{origin}/users/7", Bindery.Dom.RequestInit.Create(method = "POST", headers = headers, body = "[1]")) |> Async.AwaitPromise
        let! text = created.text () |> Async.AwaitPromise
        printfn "%g %s" created.status text // > 201 {"body":[1],"id":"7"}
        server.close () |> ignore
    }

server.on_listening (fun () -> Async.StartImmediate(visit ())) |> ignore
