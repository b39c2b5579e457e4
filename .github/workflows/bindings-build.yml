name: Build bindings

on:
  pull_request:
    paths: ["bindings/**"]

permissions:
  contents: read

concurrency:
  group: bindings-build-${{ github.ref }}
  cancel-in-progress: true

jobs:
  build:
    runs-on: ubuntu-latest
    timeout-minutes: 300
    steps:
      - uses: actions/checkout@v6
        with:
          # The pull request's merge commit, whose first parent is the base.
          fetch-depth: 2
          persist-credentials: false
      - uses: actions/setup-dotnet@v5
        with:
          dotnet-version: 10.0.x
      - name: Build the changed bindings and their dependents
        run: node .github/bindings/build.mjs HEAD^1
