name: Test and publish the book

on:
  push:
    branches: [main]
  pull_request:
  workflow_dispatch: # so that a fork can publish without a commit

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-latest
    timeout-minutes: 90
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-python@v6
        with:
          python-version: | # the last is the default; the others are for the install tests
            3.14
            3.13
            3.12
            3.11
      - uses: leanprover/lean-action@v1 # only to install the Lean of lean-toolchain
        with:
          lake-package-directory: book/lean
          auto-config: "false"
          use-mathlib-cache: "false"
          use-github-cache: "false"
      - run: bash .ci/run
        env:
          CHROMIUM: google-chrome # the runner has it; Ubuntu's Chromium is a snap
      - uses: actions/upload-pages-artifact@v5
        with:
          path: _build/html

  package:
    strategy:
      fail-fast: false
      matrix:
        os: [windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 40
    env:
      PYTHONUTF8: "1"
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-python@v6
        with:
          python-version: "3.12"
      - run: python -m pip install -e ".[test]"
      - run: python -m pytest -q -n auto tests bstlib

  publish:
    if: github.event_name != 'pull_request'
    needs: test
    runs-on: ubuntu-latest
    concurrency: pages
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.deploy.outputs.page_url }}
    steps:
      - id: deploy
        uses: actions/deploy-pages@v5
