name: Test and package

on: [push, pull_request]

permissions:
  contents: read

defaults:
  run:
    shell: bash

jobs:
  build:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, windows-latest, macos-latest, macos-15-intel]
    runs-on: ${{ matrix.os }}
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          # The last is the default, and runs the tests.
          java-version: |
            25
            17
          cache: maven
      - if: runner.os == 'Linux'
        run: .ci/run
      - if: runner.os != 'Linux'
        run: ./mvnw --batch-mode --no-transfer-progress verify
      - run: JAVA_HOME=${JAVA_HOME_25_ARM64:-$JAVA_HOME_25_X64} installer/build.sh
      - uses: actions/upload-artifact@v4
        with:
          name: installers-${{ matrix.os }}
          if-no-files-found: error
          path: |
            target/installer/*.deb
            target/installer/*.rpm
            target/installer/*.msi
            target/installer/*.dmg
