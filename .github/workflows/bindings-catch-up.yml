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
        run: |
          failed=$(gh run list --workflow bindings-release.yml --status completed --json conclusion,url \
            --jq 'map(select(.conclusion != "skipped" and .conclusion != "cancelled"))[:1][] | select(.conclusion != "success") | .url')
          if [ -n "$failed" ]; then echo "::error::The last release failed: $failed" && exit 1; fi
