open Bindery.Commander

let program = Command().name("string-util").exitOverride ()

program
    .command("split")
    .argument("<string>", "string to split")
    .option("-s, --separator <char>", "separator character", ",")
    .action (fun (text: string) (options: {| separator: string |}) ->
        printfn "%s" (text.Split(options.separator.[0]) |> String.concat " "))
|> ignore

program.parse ([| "split"; "-s"; "/"; "a/b/c" |], from = ParseOptionsFrom.User) |> ignore // > a b c

try
    program.configureOutput(writeErr = fun _ -> ()).parse ([| "node"; "script"; "join" |]) |> ignore
with :? CommanderError as error ->
    printfn "%s" error.code // > commander.unknownCommand
