# Builds and tests a wheel and a program for each platform. For a tag, it drafts a release with them.
name: Release

on:
  push:
    tags: ["v*"]
  workflow_dispatch:

permissions:
  contents: read

defaults:
  run:
    shell: bash

jobs:
  # The dictionary's licence asks for regular updates.
  dictionary:
    runs-on: ubuntu-24.04
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: actions/setup-python@v7
        with:
          python-version: "3.11"
      - run: sudo apt-get update && sudo apt-get install -y libegl1
      - run: python -m pip install -e ".[data,test]"
      - run: python -m tools.language.dictionary build/edrdg --download
      - run: python -m pytest tests/core/language/test_splitting.py -k "entries or names"
      - uses: actions/upload-artifact@v7
        with:
          name: dictionary
          path: |
            templates/dictionary.bin
            templates/names.bin
            resources/kanji-facts.tsv.gz

  wheel:
    needs: dictionary
    strategy:
      fail-fast: false
      matrix:
        runner: [ubuntu-24.04, ubuntu-24.04-arm, windows-2022, macos-15, macos-15-intel]
    runs-on: ${{ matrix.runner }}
    steps:
      - run: git config --global core.autocrlf false # the same bytes in every wheel
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: actions/download-artifact@v8
        with:
          name: dictionary
      - uses: actions/setup-python@v7
        with:
          python-version: "3.13" # not the one that builds, to try the stable ABI
      # On Windows, setup.py takes the runner's MinGW-w64, and fails without it.
      - run: pipx run cibuildwheel==4.4.0 --output-dir dist
      - name: Paint a character and read it, away from the checkout
        run: |
          python -m pip install dist/*.whl
          cd "$RUNNER_TEMP"
          kanjipad render --text 永 -o eternity.png
          kanjipad recognize --top 1 eternity.png | grep 永
          echo '[[[10, 50], [90, 50]], [[50, 10], [50, 90]]]' >cross.json
          kanjipad recognize --top 3 cross.json | grep 十
      - uses: actions/upload-artifact@v7
        with:
          name: dist-${{ matrix.runner }}
          path: dist/*.whl

  program:
    needs: wheel
    strategy:
      fail-fast: false
      matrix:
        # The containers are the systems that .ci/platforms builds on.
        include:
          - { for: ubuntu-24.04, runner: ubuntu-24.04, container: "debian:12" }
          - { for: windows-2022, runner: ubuntu-24.04, container: "debian:13" }
          - { for: macos-15, runner: macos-15, container: "" }
          - { for: macos-15-intel, runner: macos-15-intel, container: "" }
    runs-on: ${{ matrix.runner }}
    container: ${{ matrix.container }}
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - if: matrix.for == 'ubuntu-24.04'
        run: . .ci/common.sh; install_packages binutils bzip2 ca-certificates python3-pip xz-utils; install_test_packages
      - if: matrix.for == 'windows-2022'
        run: . .ci/common.sh; install_packages bzip2 ca-certificates nsis python3-pip wine wine64
      - if: runner.os == 'macOS'
        uses: actions/setup-python@v7
        with:
          python-version: "3.13"
      - uses: mamba-org/setup-micromamba@v3
        with:
          init-shell: none
      - uses: actions/download-artifact@v8
        with:
          name: dist-${{ matrix.for }}
          path: wheel
      - run: python3 -m tools.package wheel/*.whl
      - uses: actions/upload-artifact@v7
        with:
          name: dist-program-${{ matrix.for }}
          path: dist/*

  try-program:
    needs: program
    strategy:
      fail-fast: false
      matrix:
        runner: [ubuntu-24.04, windows-2022, macos-15, macos-15-intel]
    runs-on: ${{ matrix.runner }}
    steps:
      - uses: actions/download-artifact@v8
        with:
          name: dist-program-${{ matrix.runner }}
      - if: runner.os == 'Linux'
        run: |
          tar -xf kanjipad-*.tar.xz
          echo "$PWD/kanjipad" >>"$GITHUB_PATH"
      - if: runner.os == 'Windows'
        shell: pwsh
        run: |
          Start-Process -Wait (Get-Item kanjipad-*-setup.exe).FullName /S
          Add-Content $env:GITHUB_PATH "$env:LOCALAPPDATA\Programs\Kanjipad"
      - if: runner.os == 'macOS'
        run: |
          hdiutil attach -mountpoint image kanjipad-*.dmg
          echo "$PWD/image/Kanjipad.app/Contents/MacOS" >>"$GITHUB_PATH"
      - name: Paint a character and read it
        run: |
          kanjipad render --text 永 -o eternity.png
          kanjipad recognize --top 1 eternity.png | grep 永

  sdist:
    needs: dictionary
    runs-on: ubuntu-24.04
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: actions/download-artifact@v8
        with:
          name: dictionary
      - run: pipx run build --sdist
      - uses: actions/upload-artifact@v7
        with:
          name: dist-source
          path: dist/*.tar.gz

  release:
    if: github.ref_type == 'tag'
    needs: [try-program, sdist]
    runs-on: ubuntu-24.04
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v8
        with:
          pattern: dist-*
          path: dist
          merge-multiple: true
      - run: gh release create "$GITHUB_REF_NAME" dist/* --draft --generate-notes
        env:
          GH_REPO: ${{ github.repository }}
          GH_TOKEN: ${{ github.token }}
