name: CI
on: [push, pull_request]
permissions:
  contents: read
jobs:
  verify:
    runs-on: ubuntu-latest
    container:
      image: debian:12
      # The sandbox's tests make namespaces and mount /proc, which Docker forbids by default.
      options: --init --privileged
    steps:
      - uses: actions/checkout@v5
      - run: bash .ci/run
      - uses: actions/upload-artifact@v7
        with: { name: vscode-extension, path: editors/vscode/petit.vsix }
      - run: mkdir site && cp target/playground.html site/index.html
      - uses: actions/upload-pages-artifact@v5
        with: { path: site }

  # To publish the playground, choose GitHub Actions under Settings, Pages, and set the variable PAGES to true.
  pages:
    if: vars.PAGES == 'true' && github.event_name == 'push' && github.ref_name == github.event.repository.default_branch
    needs: verify
    runs-on: ubuntu-latest
    permissions: { pages: write, id-token: write }
    environment: github-pages
    steps:
      - uses: actions/deploy-pages@v5

  # The tests need Linux's tools. These two jobs try the launcher, the interpreter and native code.
  macos:
    runs-on: macos-latest
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-java@v5
        with: { distribution: temurin, java-version: 17 }
      - run: mvn -B -ntp test -Dtest='GoldenTest#goldenFiles+programsBuilt'
      - run: |
          test "$(echo 12 | ./petitc run --engine=native test-programs/factorial.pt)" = 479001600
          ./petitc build -g test-programs/factorial.pt -o factorial
          test -d factorial.dSYM

  windows:
    runs-on: windows-latest
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-java@v5
        with: { distribution: temurin, java-version: 17 }
      - run: |
          mvn -B -ntp -Dquick -Dmaven.test.skip package
          mkdir lib && cp target/petitc.jar lib && cp src/release/petitc.cmd .
          test "$(echo 12 | ./petitc.cmd run --engine=interpreter test-programs/factorial.pt)" = 479001600
          ./petitc.cmd test-programs/factorial.pt -o factorial.ll
          clang --target=x86_64-w64-mingw32 -w -c factorial.ll
          gcc factorial.o io.c -o factorial.exe
          test "$(echo 12 | ./factorial.exe | tr -d '\r')" = 479001600
      - name: Without Java the status is 3
        shell: cmd
        run: |
          set JAVA_HOME=
          set PATH=%SystemRoot%\System32
          call petitc.cmd --version
          if %ERRORLEVEL% equ 3 (exit /b 0) else (exit /b 1)
