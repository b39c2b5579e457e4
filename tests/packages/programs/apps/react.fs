open Fable.Core
open Bindery.React
open type Bindery.React.Exports
open type Bindery.ReactDom.Server.Exports

let theme = createContext "light"

[<JSX.Component>]
let Counter (start: int) =
    let count, _ = useState start
    let double = useMemo ((fun () -> count * 2), [| box count |])
    createElement ("p", {| className = useContext theme |}, $"{count} {double}")

let page = StrictMode [| Counter 2; theme.Provider.Render(ProviderProps.Create(value = "dark"), Counter 5) |]
printfn "%s" (renderToStaticMarkup page) // > <p class="light">2 4</p><p class="dark">5 10</p>
