# Makes up for a release that failed or never started. It is a workflow of its own, because GitHub
# turns off a whole workflow that has a schedule in a new fork, and after 60 idle days.
name: Catch up on releases

on:
  schedule:
    - cron: "47 9 * * *"

permissions:
  contents: read

jobs:
  start:
    runs-on: ubuntu-latest
    timeout-minutes: 5
    permissions:
      contents: read
      actions: write
    env:
      GH_TOKEN: ${{ github.token }}
      GH_REPO: ${{ github.server_url }}/${{ github.repository }}
    steps:
      - run: gh workflow run bindings-release.yml
      # GitHub tells a person when a scheduled run fails, but nobody when a token started the run.
      - name: Fail if the last release did
        env:
          # A timeout cancels a run. So does the next run, if this one still waits, and that is no failure.
          LAST_IF_FAILED: |
            . as $all
            | map(select(.status == "completed" and .conclusion != "skipped") | . as $run
              | select(.conclusion != "cancelled"
                or ($all | any(.databaseId > $run.databaseId and .createdAt <= $run.updatedAt) | not)))
            | .[:1][] | select(.conclusion != "success") | .url
        run: |
          failed=$(gh run list --workflow bindings-release.yml --jq "$LAST_IF_FAILED" \
            --json databaseId,status,conclusion,createdAt,updatedAt,url)
          if [ -n "$failed" ]; then echo "::error::The last release failed: $failed" && exit 1; fi
