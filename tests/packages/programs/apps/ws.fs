open Bindery.Ws

let server = WebSocketServer(host = "127.0.0.1", port = 0)

server.on_connection (fun socket _ ->
    socket.on_message (fun data _ -> socket.send $"echo {data}") |> ignore)
|> ignore

server.on_listening (fun () ->
    let client = WebSocket $"ws://127.0.0.1:{server.address().Value.AsFirst.port}"
    client.on_open (fun () -> client.send "something") |> ignore

    client.on_message (fun data isBinary ->
        printfn $"{data} {isBinary}" // > echo something false
        client.close 1000)
    |> ignore

    client.on_close (fun code _ ->
        printfn "%g" code // > 1000
        server.close ())
    |> ignore)
|> ignore
