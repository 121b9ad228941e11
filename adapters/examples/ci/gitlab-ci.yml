# Copy to .gitlab-ci.yml. The suite is a git submodule in tetra-conformance/.
stages: [build, test, report]

default:
  image: maven:3.9-eclipse-temurin-17

variables:
  IUT: exec:./bridge
  PICS: pics.yaml
  KNOWN_FAILURES: known-failures.txt

suite:
  stage: build
  variables:
    GIT_SUBMODULE_STRATEGY: normal
  script:
    - mvn -B -q -f tetra-conformance/pom.xml -Dquick -Dmaven.test.skip package
    - cp tetra-conformance/cli/target/tetra-conformance.jar .
  artifacts:
    paths: [tetra-conformance.jar]

test:
  stage: test
  parallel:
    matrix:
      - SHARD: ["1", "2", "3", "4"]
  script:
    # Build or start your product and its bridge here.
    # Status 1 means failed tests, which the report job judges.
    - >-
      java -jar tetra-conformance.jar run --iut "$IUT" --pics "$PICS"
      --shard "$SHARD/4" --no-html --out "shards/shard-$SHARD"
      || [ $? -eq 1 ]
  artifacts:
    when: always
    paths: [shards]
    expire_in: 1 day

report:
  stage: report
  when: always
  script:
    - >-
      java -jar tetra-conformance.jar report shards/*
      --known-failures "$KNOWN_FAILURES" --out conformance-results
  cache:
    key: allure-$CI_COMMIT_REF_SLUG
    paths: [conformance-results/allure-results/history]
    when: always
  artifacts:
    when: always
    paths: [conformance-results]
    reports:
      junit: conformance-results/junit.xml
