name: CI

# A fork may keep its bindings beside the code. The bindings-*.yml workflows check those.
on:
  push:
    branches: [main]
    paths-ignore: ["bindings/**"]
  pull_request:

permissions:
  contents: read

concurrency:
  group: ci-${{ github.ref }}
  cancel-in-progress: ${{ github.event_name == 'pull_request' }}

jobs:
  # In place of a filter on paths, with which a required check would stay pending for ever.
  # A job that is skipped counts as passed.
  changes:
    runs-on: ubuntu-latest
    timeout-minutes: 10
    outputs:
      any: ${{ steps.diff.outputs.any }}
    steps:
      - uses: actions/checkout@v6
        with:
          fetch-depth: 2
          persist-credentials: false
      - name: See whether anything but bindings is changed
        id: diff
        run: git diff --quiet HEAD^1 HEAD -- ':!bindings' || echo any=true >>"$GITHUB_OUTPUT"

  test:
    needs: changes
    if: ${{ !cancelled() && (needs.changes.outputs.any || needs.changes.result != 'success' || github.event_name == 'push') }}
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
        env:
          # A folder of its own, or dotnet would choose the newest SDK that the runner has.
          DOTNET_INSTALL_DIR: ${{ runner.temp }}/dotnet
        with:
          dotnet-version: 10.0.401
      - run: .ci/run
      - run: npm run test:slow
