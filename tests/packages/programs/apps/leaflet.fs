open Bindery.Leaflet
open type Bindery.Leaflet.Exports
open type Bindery.Dom.Globals

let container = document.createElement_div ()
container.style.height <- "200px"
document.body.appendChild container |> ignore

let london = map(container, zoomControl = false).setView (latLng (51.505, -0.09), 13)
let area = circle<obj>(latLng (51.508, -0.11), color = "red", radius = 500).addTo london
area.bindPopup("I am a circle.").openPopup () |> ignore
printfn "%s" (document.querySelector(".leaflet-popup-content").Value.textContent) // > I am a circle.
london.on_zoomend (fun _ -> printfn "%g" (london.getZoom ())) |> ignore
london.setZoom (10, animate = false) |> ignore // > 10
printfn "%g" (area.getLatLng().lat) // > 51.508
