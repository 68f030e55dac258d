name: Release

on:
  push:
    tags: ["v*"]

permissions:
  contents: read

defaults:
  run:
    shell: bash

jobs:
  test:
    uses: ./.github/workflows/test.yml

  # Each binary is built on its own platform, where the build can run it.
  build:
    strategy:
      matrix:
        os: [ubuntu-latest, ubuntu-24.04-arm, macos-latest, macos-15-intel, windows-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 15
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: "24"
      - run: npm ci
      - run: npm run release
      - name: Install the archive, and hold its version to the tag
        run: |
          sh scripts/install.sh --prefix build/installed build/release
          test "$(build/installed/bin/argloom --version)" = "argloom ${GITHUB_REF_NAME#v}"
      - uses: actions/upload-artifact@v4
        with:
          name: ${{ matrix.os }}
          path: build/release/*.tar.gz
          if-no-files-found: error

  draft:
    needs: [test, build]
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: "24"
      - uses: actions/download-artifact@v4
        with:
          path: build/release
          merge-multiple: true
      - run: npm ci
      - run: npm pack --pack-destination build/release
      - run: cp scripts/install.sh build/release
      - run: sha256sum -- * >SHA256SUMS
        working-directory: build/release
      - run: gh release create "$GITHUB_REF_NAME" --draft --verify-tag --generate-notes build/release/*
        env:
          GH_TOKEN: ${{ github.token }}
