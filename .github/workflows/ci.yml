name: CI

on: [push, pull_request]

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-24.04
    steps:
      - uses: actions/checkout@v4
        with:
          # The tests build the released versions from the history.
          fetch-depth: 0
      - uses: actions/setup-dotnet@v4
        with:
          global-json-file: global.json
      - run: bash .ci/run

  package:
    if: github.ref_type == 'tag'
    needs: test
    # The program needs the glibc that it is built with, so this is the older system.
    runs-on: ubuntu-22.04
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-dotnet@v4
        with:
          global-json-file: global.json
      - run: bash .ci/package packages linux-x64
      - run: bash .ci/package packages linux-arm64
      - uses: actions/upload-artifact@v4
        with:
          name: packages
          path: packages
