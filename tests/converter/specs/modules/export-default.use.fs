check true (ExportDefault().ready)
check true (box (Exports.create ()) :? ExportDefault)
