let numbers = [ 1.0; 2.0 ]
check 3.0 (Exports.add numbers)
check "a+b" (String.concat "+" (Pile()))
check "Pile" (Pile().symbol_toStringTag)
check 4.0 (Pile().secret Exports.secret)
check "x+y" (String.concat "+" (Exports.lines ()))
check "y" (Exports.lines().[1])
