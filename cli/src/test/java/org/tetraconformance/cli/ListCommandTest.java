package org.tetraconformance.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ListCommandTest {
  private static final String TERMINAL = "../adapters/examples/python/pics.yaml";

  @Test
  void theFiltersHoldForTestsThatDoNotApplyToo() {
    Cli cli = Cli.run("", "list", "--pics", TERMINAL, "--service", "CR");

    assertThat(cli.out())
        .containsPattern("selected +CR-TERM-BV-001")
        .containsPattern("not-applicable +CR-TERM-BI-007 .*the PICS claims CR.called_terminal")
        .doesNotContain("BASIC-", "-SWMI-")
        .containsPattern(
            "the filters leave out \\d+; \\d+ are for a service or role that the PICS denies");
  }

  @Test
  void askingOnlyForWhatIsDeniedShowsWhy() {
    Cli cli = Cli.run("", "list", "--pics", TERMINAL, "--test", "BASIC-SWMI-BV-001");

    assertThat(cli.out()).hasLineCount(2).contains("the PICS does not claim BASIC.swmi");
  }
}
