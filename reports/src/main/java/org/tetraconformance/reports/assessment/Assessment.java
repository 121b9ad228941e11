package org.tetraconformance.reports.assessment;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.tetraconformance.reports.model.RunInfo;
import org.tetraconformance.reports.model.TestResult;

/** All that a writer needs to put a result in its context. */
public record Assessment(
    RunInfo run, Requirements requirements, Function<TestResult, Listing> listings) {
  public static final String NO_CERTIFICATE = "This report is not an ETSI or TCCA certificate.";

  private static final String CCNR =
      "The CCNR tests are derived from clauses 1 to 3.2 of ETS 300 392-10-23 only: its scope and"
          + " definitions. The rest of that text was not at hand, so its normal and exceptional"
          + " procedures, its timer values and its interactions with other services (clause 4) are"
          + " missing, as are stages 2 and 3. No CCNR result is a claim of conformance.";

  private static final String CRT =
      "The retention level that a SwMI saves shows only in which calls it pre-empts. For a SwMI that"
          + " does not claim PPC it cannot be checked, and the outcome of CRT is incomplete at best.";

  public Listing listing(TestResult result) {
    return listings.apply(result);
  }

  /** The product's name and version, as it gave them. */
  public String product() {
    return (run.product().name() + " " + run.product().version()).strip();
  }

  /** What a reader must know before relying on the results of a service, if anything. */
  public static Optional<String> caveat(String service) {
    return Optional.ofNullable(Map.of("CCNR", CCNR, "CRT", CRT).get(service));
  }

  /** What the PICS says about the product, by label. */
  public Map<String, String> declared() {
    Map<String, String> facts = new LinkedHashMap<>();
    run.pics()
        .identification()
        .forEach(
            (key, value) ->
                facts.put(
                    key.equals("global_statement")
                        ? "Implements every mandatory capability"
                        : "Declared " + key.replace('_', ' '),
                    value));
    return facts;
  }
}
