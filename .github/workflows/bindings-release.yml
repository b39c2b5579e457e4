name: Release bindings

on:
  push:
    branches-ignore: ["bindery/**"]
    paths: ["bindings/**"]
  workflow_dispatch:

permissions:
  contents: read

# A waiting run may be replaced by a later one, which releases whatever is still missing.
concurrency:
  group: bindings-release-${{ github.ref }}

jobs:
  release:
    if: github.ref_name == github.event.repository.default_branch
    runs-on: ubuntu-latest
    timeout-minutes: 300
    env:
      HAS_KEY: ${{ secrets.NUGET_API_KEY != '' }}
      NUGET_SOURCE: ${{ vars.NUGET_SOURCE }}
    steps:
      - name: Say why nothing is released
        if: env.HAS_KEY != 'true'
        run: echo "Nothing is released until this repository has the secret NUGET_API_KEY." >>"$GITHUB_STEP_SUMMARY"
      - uses: actions/checkout@v6
        if: env.HAS_KEY == 'true'
        with:
          persist-credentials: false
      - uses: actions/setup-dotnet@v5
        if: env.HAS_KEY == 'true'
        with:
          dotnet-version: 10.0.x
      - name: Pack the versions that the feed lacks
        if: env.HAS_KEY == 'true'
        run: node .github/bindings/release.mjs pack "$RUNNER_TEMP/packages"
      - name: Push them, dependencies first
        # Also after a failure, so that one binding that does not pack holds back only its dependents.
        if: ${{ !cancelled() && env.HAS_KEY == 'true' }}
        env:
          NUGET_API_KEY: ${{ secrets.NUGET_API_KEY }}
        run: node .github/bindings/release.mjs push "$RUNNER_TEMP/packages"
