// Literals
open Fable.Core
open Bindery.Shop
open type Bindery.Shop.Exports

// A string is a case where the signature has a union.
JS.console.log(label("tea", Size.Large, Level.High)) // with a comment
JS.console.log(label("tea", level = Level.Low))
JS.console.log(
    dayOf(System.DateTime(2024, 2, 29)),
    matches(
        System.Text.RegularExpressions.Regex(
            "^T\\w+$",
            System.Text.RegularExpressions.RegexOptions.IgnoreCase
        ),
        "tea"
    )
)

// Objects
open Fable.Core
open Bindery.Shop
open type Bindery.Shop.Exports

let cart = Cart("Ada", limit = 2)
let tea = Item.Create(name = "tea", tags = [| "hot" |])
cart.add(tea).add(Item.With(tea, size = Size.Small, count = 2)) |> ignore
cart.owner <- "Grace"
JS.console.log(
    cart.owner,
    show(cart.find("tea")),
    prices(Bindery.Dict.Of [ "tea", 1.5; "ice cream", 3.0 ])
)
JS.console.log(show({| any = "object" |}))

// A block that goes on
open Fable.Core
open Bindery.Shop

let cart = Cart("Ada", limit = 2)
cart.on_add(fun item -> JS.console.log("added", item.name))
cart.add(name = "milk") |> ignore
Cart.``of``("a", "b")
    .each(
        fun item index ->
            if index = 0.0 then
                ()
            else
                JS.console.log($"{index}: {{{item.name}}} 100%%")
    )

// Arrays and patterns
open Fable.Core
open Bindery.Shop
open type Bindery.Shop.Exports

let (low, high) = range()
let result = order("tea")
let name = result.name
let count = result.count
let numbers = ResizeArray [ low; high; -2.0 ]
JS.console.log(
    sum(numbers),
    sum(ResizeArray [ 1.0; 2.0 ]),
    join([| name; "jam" |]),
    count.IsNone
)
JS.console.log(
    numbers |> Seq.map (fun n -> n * 2.0) |> ResizeArray
    |> Seq.map string |> String.concat "+",
    float numbers.Count,
    numbers.[1]
)

// Options
open Fable.Core
open Bindery.Shop

let found = Cart.``of``("tea").find("tea")
if found.IsSome then
    JS.console.log(found.Value.name)
JS.console.log(
    defaultArg (Cart.``of``().find("jam") |> Option.map (fun value -> value.name)) "none"
)

// Values that are called
open Fable.Core
open Bindery.Shop
open type Bindery.Shop.Exports

JS.console.log(paint.Invoke("a") + paint.bold("b") + string (units.grams(2)))

// Promises
open Fable.Core
open Bindery.Shop
open type Bindery.Shop.Exports

let cart = Cart.``of``("tea")
async {
    let! result = cart.pay(Card.Create(digits = "42")) |> Async.AwaitPromise
    let total = result.total
    let lines = result.lines
    let! result2 = cart.pay(Cash.Create(amount = 5)) |> Async.AwaitPromise
    JS.console.log(total, lines.[0], result2.lines.[0])
    let! result3 =
        retry(fun () -> async { return "done" } |> Async.StartAsPromise) |> Async.AwaitPromise
    JS.console.log(result3)
}
|> Async.StartImmediate

// Promises
open Fable.Core
open Bindery.Shop

let main () =
    async {
        do!
            Cart.``of``()
                .pay(Cash.Create(amount = 1))
                .``then``(fun receipt -> JS.console.log(receipt.total))
            |> Async.AwaitPromise
    }
    |> Async.StartAsPromise
main () |> ignore

// Errors and loops
open Fable.Core
open Bindery.Shop
open type Bindery.Shop.Exports

let mutable tries = 0.0
for name in ResizeArray [ "tea"; "jam" ] do
    try
        tries <- tries + 1.0
        order(name) |> ignore
    with error ->
        match error with
        | :? SoldOut as error ->
            JS.console.log(error.item, error.message)
        | _ ->
            ()
JS.console.log((if tries > 1.0 then "twice" else "once"))

// Types
open Fable.Core
open Bindery.Shop
open type Bindery.Shop.Exports

let item: Item = Item.Create(name = "tea")
let describe (each: Item) = each.name.ToUpper()
JS.console.log(describe item, show(item))

// JSX
open Fable.Core
open Bindery.Shop
open type Bindery.Shop.Exports

let count = 2.0
JS.console.log(
    render(
        Badge(
            size = Size.Large,
            bold = true,
            children =
                [|
                    Bindery.Children.Text "Buy "
                    Bindery.Children.Text $"{count}"
                    Bindery.Children.Text " "
                    JSX.create "b" [ "id", "now"; "children", [ Bindery.Children.Text "now" ] ]
                |]
        )
    )
)

// show
open Fable.Core
open Bindery.Shop
open type Bindery.Shop.Exports

JS.console.log(show("tag", 1.0 < 2.0))
