check 6.0 (let b = Box.Create(width = 2, height = 3) in b.width * b.height)
check "new" (Crate.empty().label)
check Side.Right (SideStatics.flip Side.Left)
check 4.0 (Shelf.Create(4).size)
check 9.0 Shelf.largest
check "on" Exports.Mode.On
