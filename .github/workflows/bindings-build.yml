name: Build bindings

# No filter on paths: a required check that is filtered out stays pending for ever.
on:
  pull_request:
  # For a pull request of the nightly's own token, whose run would wait for approval.
  workflow_dispatch:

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
          # The pull request's merge commit, or Bindery's one commit. Its first parent is the base.
          fetch-depth: 2
          persist-credentials: false
      - uses: actions/setup-dotnet@v5
        env:
          # A folder of its own, or dotnet would choose the newest SDK that the runner has.
          DOTNET_INSTALL_DIR: ${{ runner.temp }}/dotnet
        with:
          dotnet-version: 10.0.401
      - name: Build the changed bindings and their dependents
        # A step that runs out of time fails. A job that does is only cancelled.
        timeout-minutes: 290
        run: node .github/bindings/build.mjs HEAD^1

  # Branch protection does not count the checks of a dispatched run, but it counts a status.
  status:
    needs: build
    if: ${{ !cancelled() && github.event_name == 'workflow_dispatch' && startsWith(github.ref_name, 'bindery/') }}
    runs-on: ubuntu-latest
    timeout-minutes: 5
    permissions:
      contents: read
      statuses: write
    steps:
      - name: Report the build's result on its commit
        env:
          GH_TOKEN: ${{ github.token }}
          STATE: ${{ needs.build.result == 'success' && 'success' || 'failure' }}
        run: |
          gh api "$GITHUB_API_URL/repos/$GITHUB_REPOSITORY/statuses/$GITHUB_SHA" -f context=build -f state="$STATE" \
            -f target_url="$GITHUB_SERVER_URL/$GITHUB_REPOSITORY/actions/runs/$GITHUB_RUN_ID"
