# Shows what a pull request's edit to a manifest would publish.
name: Manifest dry run

on:
  pull_request:

permissions:
  contents: read

concurrency:
  group: manifest-${{ github.ref }}
  cancel-in-progress: true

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
      - name: See whether a list is edited
        id: diff
        run: git diff --quiet HEAD^1 HEAD -- 'manifests/*.yaml' 'manifests/*.yml' || echo any=true >>"$GITHUB_OUTPUT"

  dry-run:
    needs: changes
    if: ${{ !cancelled() && (needs.changes.outputs.any || needs.changes.result != 'success') }}
    runs-on: ubuntu-latest
    timeout-minutes: 300
    steps:
      - uses: actions/checkout@v6
        with:
          # The pull request's merge commit, whose first parent is the base.
          fetch-depth: 2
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
      - run: npm ci --ignore-scripts
      - uses: actions/cache/restore@v5
        with:
          path: ~/.cache/bindery
          key: bindery-compiled-${{ hashFiles('common/**', 'converter/**', 'package-lock.json') }}
          restore-keys: bindery-compiled-${{ hashFiles('common/**', 'converter/**', 'package-lock.json') }}-
      - name: Get the manifests as they were
        run: git archive HEAD^1 manifests | tar -x -C "$RUNNER_TEMP"
      - name: Convert and compile the packages that the edit touches
        env:
          REPOSITORY: ${{ github.server_url }}/${{ vars.BINDERY_REPOSITORY || github.repository }}
          BINDERY_TOKEN: ${{ secrets.BINDERY_READ_TOKEN }}
          GITHUB_TOKEN: ${{ github.token }}
        run: |
          npm run --silent bindery -- run --dry-run --repo "$REPOSITORY" \
            --changed-from "$RUNNER_TEMP/manifests" --summary "$GITHUB_STEP_SUMMARY"
