name: CI
on: [push, pull_request]
permissions:
  contents: read
jobs:
  verify:
    runs-on: ubuntu-latest
    container:
      image: debian:12
      options: --init
    steps:
      - uses: actions/checkout@v4
      - run: bash .ci/run
