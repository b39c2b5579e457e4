open Fable.Core
open Bindery.Axios
open type Bindery.Axios.Exports
open type Bindery.Node.Http.Exports

let server =
    createServer (fun request response ->
        response.statusCode <- if request.url = Some "/missing" then 404 else 200
        response.``end`` $"""{{ "url": "{request.url.Value}" }}""" |> ignore)

let visit () =
    async {
        let api = axios.create (baseURL = $"http://127.0.0.1:{server.address().Value.AsFirst.port}", timeout = 5000)
        let! response = api.get<{| url: string |}> ("/user", ``params`` = {| ID = 12345 |}) |> Async.AwaitPromise
        printfn "%g %s" response.status response.data.url // > 200 /user?ID=12345

        try
            let! _ = api.post ("/missing", {| name = "Fred" |}) |> Async.AwaitPromise
            ()
        with :? AxiosError as error ->
            printfn "%g" error.response.Value.status // > 404

        server.close () |> ignore
    }

server.listen (0, "127.0.0.1", (fun () -> Async.StartImmediate(visit ()))) |> ignore
