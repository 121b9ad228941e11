package org.tetraconformance.reports;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Opens both pages from disk, as a vendor would. */
class BrowserTest {
  @TempDir static Path out;

  private static Browser browser;

  @BeforeAll
  static void writeAndStart() throws Exception {
    // No @TempDir: Chromium's helpers may still write to the profile while they end.
    browser =
        new Browser(
            Files.createTempDirectory(Files.createDirectories(Path.of("target")), "chromium"));
    Samples.write(
        out,
        true,
        Hostile.run(Hostile.TEXT),
        Samples.passed("CR-1"),
        Samples.failed("CR-2"),
        Hostile.result(Hostile.TEXT));
  }

  @AfterAll
  static void stop() {
    if (browser != null) {
      browser.close();
    }
  }

  @AfterEach
  void nothingWasFetchedOrInjected() throws Exception {
    assertUntouched();
    assertThat(browser.requests())
        .isNotEmpty()
        .allMatch(url -> url.startsWith(out.toUri().toString()) && url.contains(".html"));
    // Allure draws an attachment's frame before it has an address for it.
    assertThat(browser.complaints())
        .allMatch(text -> text.startsWith("Loading plugin data from ''"));
  }

  private static void assertUntouched() throws Exception {
    assertThat(browser.evaluate("!window.pwned && !document.querySelector('.pwned')"))
        .isEqualTo("true");
  }

  private static String page(String name) {
    return out.resolve(name).toUri().toString();
  }

  @Test
  void allureLeadsFromTheOverviewToTheChartOfAFailure() throws Exception {
    browser.open(page("allure-report/index.html") + "#");
    assertThat(browser.await("document.querySelector('[data-id=environment] .table')?.innerText"))
        .contains("Product", "class=pwned", "ü");
    assertUntouched();
    browser.click("[data-id=categories] a", "Wrong field");
    browser.click(".node__title", "D-RELEASE has the wrong cause");
    browser.click("a.node__leaf", "CR-2");

    assertThat(browser.await("document.querySelector('.msc .failing')?.textContent"))
        .contains("1. D-RELEASE", "fail: D-RELEASE has the wrong cause");
    assertThat(
            browser.evaluate(
                "getComputedStyle(document.querySelector('.msc .failing path')).stroke"))
        .isEqualTo("rgb(204, 0, 0)");
    browser.click(".attachment-row", "Trace with bits");
    assertThat(browser.await("document.querySelector('.attachment__text')?.textContent"))
        .contains(Samples.BITS, "disconnect_cause: 1");
    browser.click(".attachment-row", "Message sequence chart");
    browser.await(
        "document.querySelector('object.attachment__embed[data^=\"data:image/svg\"]')?.clientHeight");
  }

  @Test
  void allureShowsHostileTextAsText() throws Exception {
    browser.open(page("allure-report/index.html") + "#testresult/" + Hostile.ID);

    assertThat(
            browser.await(
                "[...document.querySelectorAll('.status-details__message')].find(e =>"
                    + " e.textContent.includes('pwned'))?.textContent"))
        .contains("img class=pwned");
    assertThat(browser.await("document.querySelector('.description__text')?.textContent"))
        .contains("<img class=pwned");
  }

  @Test
  void theTestReportLeadsFromAFailedTestToItsChart() throws Exception {
    browser.open(page("test-report.html"));
    browser.click(".tests a", "CR-2");

    assertThat(browser.await("document.querySelector(':target .msc .failing')?.textContent"))
        .contains("D-RELEASE");
    assertThat(browser.evaluate("document.body.innerText")).contains("<img class=pwned");
  }
}
