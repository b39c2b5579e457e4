# The packages that CI measures the converter on, chosen to differ: classes and interfaces, CommonJS
# and ESM, the DOM and Node, conditional types, and bindings that reference each other.
before: 2026-12-20
packages:
  - "@codemirror/state@6.7.6"
  - "@codemirror/view@6.44.3"
  - "@tanstack/query-core@5.108.9"
  - ajv@8.20.0
  - axios@1.22.0
  - chalk@5.6.2
  - commander@14.0.3
  - date-fns@4.4.0
  - dayjs@1.11.23
  - execa@9.6.1
  - express@5.3.0
  - immer@11.2.15
  - lodash@4.18.1
  - rxjs@7.8.2
  - ws@8.23.4
  - yaml@2.9.1
