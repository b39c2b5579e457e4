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
  pack:
    if: github.ref_name == github.event.repository.default_branch
    runs-on: ubuntu-latest
    timeout-minutes: 300
    env:
      CAN_PUSH: ${{ vars.NUGET_USER != '' || secrets.NUGET_API_KEY != '' }}
      NUGET_SOURCE: ${{ vars.NUGET_SOURCE }}
    outputs:
      missing: ${{ steps.pack.outputs.missing }}
    steps:
      - name: Say why nothing is released
        if: env.CAN_PUSH != 'true'
        run: echo "Nothing is released until this repository has the variable NUGET_USER or the secret NUGET_API_KEY." >>"$GITHUB_STEP_SUMMARY"
      - uses: actions/checkout@v6
        if: env.CAN_PUSH == 'true'
        with:
          persist-credentials: false
      - uses: actions/setup-dotnet@v5
        if: env.CAN_PUSH == 'true'
        env:
          # A folder of its own, or dotnet would choose the newest SDK that the runner has.
          DOTNET_INSTALL_DIR: ${{ runner.temp }}/dotnet
        with:
          dotnet-version: 10.0.401
      - name: Pack the versions that the feed lacks
        id: pack
        # Less than the job has, so that what is packed by then is still pushed.
        timeout-minutes: 285
        if: env.CAN_PUSH == 'true'
        run: node .github/bindings/release.mjs pack "$RUNNER_TEMP/packages"
      - uses: actions/upload-artifact@v7
        if: ${{ !cancelled() && steps.pack.outputs.missing }}
        with:
          name: packages
          path: ${{ runner.temp }}/packages
          retention-days: 1
          overwrite: true

  push:
    needs: pack
    # Also after a failure, so that one binding that does not pack holds back only its dependents.
    if: ${{ !cancelled() && needs.pack.outputs.missing }}
    runs-on: ubuntu-latest
    timeout-minutes: 120
    permissions:
      contents: read
      id-token: write
    outputs:
      postponed: ${{ steps.push.outputs.postponed }}
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - uses: actions/setup-dotnet@v5
        env:
          # A folder of its own, or dotnet would choose the newest SDK that the runner has.
          DOTNET_INSTALL_DIR: ${{ runner.temp }}/dotnet
        with:
          dotnet-version: 10.0.401
      - uses: actions/download-artifact@v8
        with:
          name: packages
          path: ${{ runner.temp }}/packages
      # The policy on nuget.org names this file, so it must keep its name.
      # Last, because its key lasts an hour. Another feed must not be sent a key for nuget.org.
      - uses: NuGet/login@v1
        id: login
        if: vars.NUGET_USER != '' && (vars.NUGET_SOURCE == '' || vars.NUGET_SOURCE == 'https://api.nuget.org/v3/index.json')
        with:
          user: ${{ vars.NUGET_USER }}
      - name: Push them, dependencies first
        id: push
        timeout-minutes: 110
        env:
          NUGET_SOURCE: ${{ vars.NUGET_SOURCE }}
          NUGET_API_KEY: ${{ steps.login.outputs.NUGET_API_KEY || secrets.NUGET_API_KEY }}
        run: node .github/bindings/release.mjs push "$RUNNER_TEMP/packages"

  # nuget.org takes 350 packages an hour.
  resume:
    needs: push
    if: ${{ !cancelled() && needs.push.outputs.postponed }}
    runs-on: ubuntu-latest
    timeout-minutes: 70
    permissions:
      contents: read
      actions: write
    steps:
      - name: Start again in an hour
        env:
          GH_TOKEN: ${{ github.token }}
          GH_REPO: ${{ github.server_url }}/${{ github.repository }}
        run: sleep 3600 && gh workflow run bindings-release.yml
