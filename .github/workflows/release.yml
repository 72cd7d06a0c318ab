# Attaches the archives to the GitHub release of a tag such as v2.0.0. This workflow has never run.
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
        os: [ubuntu-24.04, ubuntu-24.04-arm, macos-latest]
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
      # The Java is Temurin's and the native front is static, so neither should need the runner's own glibc.
      - name: Check that glibc 2.34 is enough
        if: runner.os == 'Linux'
        run: |
          find trial -type f \( -name '*.so' -o -name java -o -name petitc-native \) -exec objdump -p {} + >needs
          test "$({ grep -o 'GLIBC_[0-9.]*' needs; echo GLIBC_2.34; } | sort -V | tail -n 1)" = GLIBC_2.34
      - uses: actions/upload-artifact@v7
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
      - uses: actions/download-artifact@v7
      - run: |
          gh release view "$GITHUB_REF_NAME" || gh release create "$GITHUB_REF_NAME" --verify-tag --generate-notes
          gh release upload "$GITHUB_REF_NAME" --clobber ubuntu-24.04/* {ubuntu-24.04-arm,macos-latest}/petitc-*-*-*.tar.gz
