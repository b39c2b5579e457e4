check "\"a\"" (Exports.write "a")
check """["a"]""" (Exports.write [| Json.op_Implicit "a" |])
