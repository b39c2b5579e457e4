let scope = Exports.``odd-name`` (ignore, null)
check "dot" scope.``a.b``
check "at" scope.AtId
check 1.0 scope.Empty
check 2.0 (scope.get__x ())
check "own" (Exports.delete(ignore, null).ToString_())
check "dollar" scope.``$1``
