name: Build

on:
  workflow_dispatch:
  push:
    tags: ["v*"]

permissions:
  contents: read

jobs:
  build:
    strategy:
      fail-fast: false
      matrix:
        os: [windows-latest, macos-latest, ubuntu-22.04]
    runs-on: ${{ matrix.os }}
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-python@v5
        with:
          python-version: "3.11"
      - run: python scripts/run.py test
      - run: python scripts/run.py package
      - name: Make the Windows installer
        if: runner.os == 'Windows'
        run: |
          choco install innosetup --no-progress -y
          $version = python -c "from engine.version import VERSION; print(VERSION)"
          & "${env:ProgramFiles(x86)}\Inno Setup 6\ISCC.exe" "/DVersion=$version" packaging\installer.iss
      - uses: actions/upload-artifact@v4
        with:
          name: pensioenweger-${{ runner.os }}
          path: dist/pensioenweger-*
