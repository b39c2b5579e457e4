let lamps: Lamp list = [ Lamp(); Light(); Exports.makeSwitch (); Exports.spare () ]
check 160.0 (lamps |> List.sumBy (fun lamp -> lamp.watts))
check 2.0 wiring.poles
