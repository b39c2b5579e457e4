name: Publish the site

on:
  push:
    branches-ignore: ["bindery/**"]
    # All but the first exist only in a fork of Bindery, where the playground follows the code.
    paths: ["bindings/**", "common/**", "converter/**", "publish/**", "site/**"]
  workflow_dispatch:

permissions:
  contents: read

concurrency:
  group: bindings-site-${{ github.ref }}

jobs:
  build:
    if: github.ref_name == github.event.repository.default_branch
    runs-on: ubuntu-latest
    timeout-minutes: 30
    permissions:
      contents: read
      pages: read
    outputs:
      bindery: ${{ steps.check.outputs.bindery }}
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - name: See whether Pages is on, and where Bindery's code is
        id: check
        env:
          GITHUB_TOKEN: ${{ github.token }}
          BINDERY_SOURCE: ${{ vars.BINDERY_SOURCE }}
        run: node .github/bindings/pages.mjs
      # Bindery is not on npm, so a separate monorepo takes it from the fork.
      - uses: actions/checkout@v6
        if: steps.check.outputs.bindery == 'bindery-source'
        with:
          repository: ${{ vars.BINDERY_SOURCE }}
          token: ${{ secrets.BINDERY_SOURCE_TOKEN || github.token }}
          path: bindery-source
          persist-credentials: false
      - uses: actions/setup-node@v6
        if: steps.check.outputs.bindery
        with:
          node-version: 20
          cache: npm
          cache-dependency-path: ${{ steps.check.outputs.lockfile }}
      - if: steps.check.outputs.bindery
        env:
          BINDERY: ${{ steps.check.outputs.bindery }}
        run: npm ci --ignore-scripts --prefix "$BINDERY"
      - name: Write the site
        if: steps.check.outputs.bindery
        env:
          BINDERY: ${{ steps.check.outputs.bindery }}
          ISSUES: ${{ github.server_url }}/${{ vars.BINDERY_SOURCE || github.repository }}
        # A damaged binding ends the command with 1, and the others are still published.
        run: |
          npm run --silent --prefix "$BINDERY" bindery -- site --repo "$PWD" \
            --out "$RUNNER_TEMP/site" --issues "$ISSUES" ||
            { [ $? = 1 ] && [ -f "$RUNNER_TEMP/site/index.html" ] &&
              echo "::warning::Some bindings are left out of the site. The log says why."; }
      - uses: actions/upload-pages-artifact@v5
        if: steps.check.outputs.bindery
        with:
          path: ${{ runner.temp }}/site

  deploy:
    needs: build
    if: needs.build.outputs.bindery
    runs-on: ubuntu-latest
    timeout-minutes: 20
    permissions:
      contents: read
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.deploy.outputs.page_url }}
    steps:
      - uses: actions/deploy-pages@v5
        id: deploy
