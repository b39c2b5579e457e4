check "A" (Exports.titleCase "a")
check "en" Exports.locale
Exports.separator <- "!"
check "A!" (Exports.titleCase "a")
