# Copy to .github/workflows/conformance.yml. The suite is a git submodule in tetra-conformance/.
name: conformance

on: [push, pull_request]

permissions:
  contents: read

env:
  IUT: exec:./bridge
  PICS: pics.yaml
  KNOWN_FAILURES: known-failures.txt

jobs:
  suite:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
        with: {submodules: true}
      - uses: actions/setup-java@v4
        with: {distribution: temurin, java-version: "17", cache: maven}
      - run: mvn -B -q -f tetra-conformance/pom.xml -Dquick -Dmaven.test.skip package
      - uses: actions/upload-artifact@v4
        with:
          name: suite
          path: tetra-conformance/cli/target/tetra-conformance.jar

  test:
    needs: suite
    runs-on: ubuntu-latest
    strategy:
      fail-fast: false
      matrix:
        shard: [1, 2, 3, 4]
    env:
      SHARD: ${{ matrix.shard }}
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with: {distribution: temurin, java-version: "17"}
      - uses: actions/download-artifact@v4
        with: {name: suite}
      # Build or start your product and its bridge here.
      # Status 1 means failed tests, which the report job judges.
      - run: >-
          java -jar tetra-conformance.jar run --iut "$IUT" --pics "$PICS"
          --shard "$SHARD/4" --no-html --out "shards/shard-$SHARD"
          || [ $? -eq 1 ]
      - uses: actions/upload-artifact@v4
        if: always()
        with:
          name: shard-${{ matrix.shard }}
          path: shards/shard-${{ matrix.shard }}
          overwrite: true

  report:
    needs: test
    if: ${{ !cancelled() }}
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with: {distribution: temurin, java-version: "17"}
      - uses: actions/download-artifact@v4
        with: {name: suite}
      - uses: actions/download-artifact@v4
        with: {pattern: shard-*, path: shards}
      - uses: actions/cache/restore@v4
        with:
          path: conformance-results/allure-results/history
          key: allure-${{ github.run_id }}-${{ github.run_attempt }}
          restore-keys: allure-
      - run: >-
          java -jar tetra-conformance.jar report shards/*
          --known-failures "$KNOWN_FAILURES" --out conformance-results
      - uses: actions/cache/save@v4
        if: always()
        with:
          path: conformance-results/allure-results/history
          key: allure-${{ github.run_id }}-${{ github.run_attempt }}
      - uses: actions/upload-artifact@v4
        if: always()
        with: {name: conformance-results, path: conformance-results, overwrite: true}
