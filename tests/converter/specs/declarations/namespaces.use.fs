open type Specs.Namespaces.Exports
check 5.0 quota.ceiling
check 7.0 (quota.raise 2)
check 3.0 (quota.disk.usage().used)
check 4.0 (parse "4px")
check -4.0 (parse.strict "4")
check 3.0 (quota.onDisk().used)
