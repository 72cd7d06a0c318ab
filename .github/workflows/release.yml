# Attaches the archives to the GitHub release of a tag such as v1.0.0. This workflow has never run.
name: Release
on:
  push:
    tags: ["v*"]
permissions:
  contents: read
jobs:
  build:
    strategy:
      fail-fast: false
      matrix:
        # An archive works on systems that are at least as new as the one that built it.
        os: [ubuntu-22.04, ubuntu-22.04-arm, macos-latest]
    runs-on: ${{ matrix.os }}
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-java@v5
        with: { distribution: temurin, java-version: 17 }
      - uses: actions/setup-node@v5
        with: { node-version: 22 }
      - run: mvn -B -ntp -Prelease -DskipTests package
      - name: Try the archive, and check that its version is the tag's
        run: |
          mkdir trial && tar -xzf target/petitc-*-*-*.tar.gz -C trial --strip-components=1
          test "$(echo 12 | trial/petitc run test-programs/factorial.pt)" = 479001600
          test "$(trial/petitc --version)" = "petitc ${GITHUB_REF_NAME#v}"
      - uses: actions/upload-artifact@v4
        with:
          name: ${{ matrix.os }}
          path: |
            target/petitc-*.tar.gz
            target/petitc-*.zip
            target/petit.vsix

  publish:
    needs: build
    runs-on: ubuntu-latest
    permissions:
      contents: write
    env:
      GH_TOKEN: ${{ github.token }}
      GH_REPO: ${{ github.repository }}
    steps:
      - uses: actions/download-artifact@v5
      - run: |
          gh release view "$GITHUB_REF_NAME" || gh release create "$GITHUB_REF_NAME" --verify-tag --generate-notes
          gh release upload "$GITHUB_REF_NAME" --clobber ubuntu-22.04/* {ubuntu-22.04-arm,macos-latest}/petitc-*-*-*.tar.gz
