# Keeps the bindings in step with npm. docs/operating.md has the settings.
name: Nightly

on:
  schedule:
    # Not on the hour, when GitHub delays scheduled runs the most.
    - cron: "23 3 * * *"
  workflow_dispatch:
    inputs:
      only:
        description: Only these packages, separated by spaces
        type: string
      dry-run:
        description: Report what would change, and write nothing
        type: boolean
      shards:
        description: The number of machines, if not by the size of the work
        type: string
      verify:
        description: The compiler that judges
        type: choice
        options: [dotnet, fable, none]
        default: dotnet

permissions:
  contents: read

concurrency:
  group: nightly

jobs:
  plan:
    runs-on: ubuntu-latest
    timeout-minutes: 120
    outputs:
      shards: ${{ steps.plan.outputs.shards }}
      plan-id: ${{ steps.plan.outputs.plan-id }}
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - uses: actions/setup-node@v6
        with:
          node-version: 20
          cache: npm
      - run: npm ci --ignore-scripts
      - uses: actions/cache/restore@v5
        with:
          path: ~/.cache/bindery/results
          key: bindery-results-${{ github.run_id }}-${{ github.run_attempt }}
          restore-keys: bindery-results-
      - name: Find what may have changed
        id: plan
        # A step that runs out of time fails. A job that does is only cancelled, which nobody is told.
        timeout-minutes: 110
        env:
          REPOSITORY: ${{ github.server_url }}/${{ vars.BINDERY_REPOSITORY || github.repository }}
          # Needed only if the monorepo is a separate, private repository.
          BINDERY_TOKEN: ${{ secrets.BINDERY_READ_TOKEN }}
          GITHUB_TOKEN: ${{ github.token }}
          ONLY: ${{ inputs.only }}
          SHARDS: ${{ inputs.shards }}
          VERIFY: ${{ inputs.verify || 'dotnet' }}
        run: |
          read -ra names <<<"$ONLY"
          npm run --silent bindery -- plan --repo "$REPOSITORY" --verify "$VERIFY" \
            "${names[@]/#/--only=}" ${SHARDS:+"--shards=$SHARDS"} --outputs "$GITHUB_OUTPUT"
      - uses: actions/upload-artifact@v7
        with:
          name: plan
          path: bindery-work/plan
          retention-days: 3
          overwrite: true

  convert:
    needs: plan
    # An empty matrix is an error.
    if: needs.plan.outputs.shards != '[]'
    runs-on: ubuntu-latest
    timeout-minutes: 300
    strategy:
      fail-fast: false
      matrix:
        shard: ${{ fromJSON(needs.plan.outputs.shards) }}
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
      - run: npm ci --ignore-scripts
      - name: Name the cache, afresh each month so that it does not grow for ever
        id: cache
        env:
          CODE: ${{ hashFiles('common/**', 'converter/**', 'package-lock.json') }}
        run: echo "prefix=bindery-compiled-$CODE-$(date -u +%Y-%m)" >>"$GITHUB_OUTPUT"
      - uses: actions/cache@v5
        with:
          path: ~/.cache/bindery
          key: ${{ steps.cache.outputs.prefix }}-${{ github.run_id }}-${{ matrix.shard }}
          restore-keys: ${{ steps.cache.outputs.prefix }}-
      - uses: actions/download-artifact@v8
        with:
          name: plan
          path: bindery-work/plan
      - name: Convert and compile
        timeout-minutes: 285
        env:
          SHARD: ${{ matrix.shard }}
        run: npm run --silent bindery -- shard "$SHARD"
      - uses: actions/upload-artifact@v7
        with:
          name: shard-${{ matrix.shard }}
          path: bindery-work/shards
          retention-days: 3
          overwrite: true

  publish:
    needs: [plan, convert]
    # Also when there was nothing to convert, or a shard died.
    if: ${{ !cancelled() && needs.plan.result == 'success' }}
    runs-on: ubuntu-latest
    timeout-minutes: 120
    permissions:
      contents: write
      pull-requests: write
      issues: write
      # A merge with this token starts no workflow, so Bindery starts the release itself.
      actions: write
      # To see whether another CI objects to a merge.
      checks: read
      statuses: read
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - uses: actions/setup-node@v6
        with:
          node-version: 20
          cache: npm
      - run: npm ci --ignore-scripts
      - uses: actions/cache/restore@v5
        with:
          path: ~/.cache/bindery/results
          key: bindery-results-${{ github.run_id }}-${{ github.run_attempt }}
          restore-keys: bindery-results-
      - uses: actions/download-artifact@v8
        with:
          name: plan
          path: bindery-work/plan
      - uses: actions/download-artifact@v8
        continue-on-error: true
        with:
          pattern: shard-*
          merge-multiple: true
          path: bindery-work/shards
      - name: Open, update and merge the pull requests
        timeout-minutes: 110
        env:
          BINDERY_TOKEN: ${{ secrets.BINDERY_TOKEN }}
          GITHUB_TOKEN: ${{ github.token }}
          PLAN_ID: ${{ needs.plan.outputs.plan-id }}
          # Another branch's manifest must not open or close pull requests.
          DRY_RUN: ${{ inputs.dry-run || (github.event_name == 'workflow_dispatch' && github.ref_name != github.event.repository.default_branch) }}
        run: |
          flags=(--plan-id "$PLAN_ID" --summary "$GITHUB_STEP_SUMMARY")
          if [ "$DRY_RUN" = true ]; then flags+=(--dry-run); fi
          npm run --silent bindery -- publish "${flags[@]}"
      - uses: actions/cache/save@v5
        if: ${{ !cancelled() }}
        with:
          path: ~/.cache/bindery/results
          key: bindery-results-${{ github.run_id }}-${{ github.run_attempt }}
