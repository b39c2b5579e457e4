name: CI

# A fork may keep its bindings beside the code. The bindings-*.yml workflows check those.
on:
  push:
    branches: [main]
    paths-ignore: ["bindings/**"]
  pull_request:
    paths-ignore: ["bindings/**"]

permissions:
  contents: read

concurrency:
  group: ci-${{ github.ref }}
  cancel-in-progress: ${{ github.event_name == 'pull_request' }}

jobs:
  test:
    runs-on: ubuntu-latest
    timeout-minutes: 90
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - uses: actions/setup-node@v6
        with:
          node-version: 20
          cache: npm
      - uses: actions/setup-dotnet@v5
        with:
          dotnet-version: 10.0.x
      - run: .ci/run
      - run: npm run test:slow
