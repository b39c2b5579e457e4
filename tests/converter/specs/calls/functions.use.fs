check "ab" (Exports.greet "ab")
check "abab" (Exports.greet ("ab", 2))
check "sum 6" (Exports.total ("sum ", 1, 2, 3))
check "[]" (Exports.record ())
check """["a",1,"b"]""" (Exports.record ("a", 1, "b"))
// An obj[] is spread. Boxed, it is one argument.
check """["a",1,2]""" (Exports.record ("a", [| box 1; box 2 |]))
check """["a",[1,2]]""" (Exports.record ("a", box [| box 1; box 2 |]))
check 8.0 (Exports.double 4)
check "1.2" Exports.version
