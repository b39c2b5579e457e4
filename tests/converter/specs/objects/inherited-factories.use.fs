check """[{"a":1},{}]""" (Exports.show (Derived.Create(a = 1), Same.Create()))
check """[{},{"a":2}]""" (Exports.show (Derived.Create(), Same.Create(a = 2)))
