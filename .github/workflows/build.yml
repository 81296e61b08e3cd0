name: Build

on:
  workflow_dispatch:
  push:

permissions:
  contents: read

jobs:
  check:
    runs-on: ubuntu-24.04
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-python@v6
        with:
          python-version: "3.11"
      - run: bash .ci/run

  build:
    if: github.event_name == 'workflow_dispatch' || startsWith(github.ref, 'refs/tags/v')
    strategy:
      fail-fast: false
      matrix:
        os: [windows-latest, macos-latest, ubuntu-24.04]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-python@v6
        with:
          python-version: "3.11"
      - run: python scripts/run.py test
      - run: python scripts/run.py package
      - name: Make the Windows installer
        if: runner.os == 'Windows'
        run: |
          $compiler = "${env:ProgramFiles(x86)}\Inno Setup 6\ISCC.exe"
          if (-not (Test-Path $compiler)) { choco install innosetup --no-progress -y }
          $version = python -c "from engine.version import VERSION; print(VERSION)"
          & $compiler "/DVersion=$version" packaging\installer.iss
      - uses: actions/upload-artifact@v4
        with:
          name: pensioenweger-${{ runner.os }}
          path: dist/pensioenweger-*
