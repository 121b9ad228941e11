package org.tetraconformance.reports.model;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What was tested, and with what. Runs belong together if suite, product and PICS agree.
 *
 * @param suiteHash SHA-256 of the features
 * @param iut the value of {@code --iut}
 * @param selection the filters, as options
 * @param shard {@code I/N}, if the run is one
 * @param rerun the command that runs one test again, once {@code --test ID} is added
 * @param startedAt wall time in milliseconds since 1970
 */
public record RunInfo(
    String suiteVersion,
    String suiteHash,
    String iut,
    Product product,
    Statement pics,
    String selection,
    @Nullable String shard,
    String rerun,
    long startedAt,
    List<Requirement> requirements) {

  /** The IUT as it introduced itself; {@code clock} is {@code virtual} or {@code real}. */
  public record Product(String name, String version, String clock) {}

  /**
   * The PICS and PIXIT, which have passed the static conformance review.
   *
   * @param hash SHA-256 of the answers, whatever form the file had
   * @param identification implementation, version, supplier, contact and date
   * @param notes a global statement of N, and what was assumed in reading the file
   */
  public record Statement(
      String file,
      String hash,
      Map<String, String> identification,
      List<Answer> answers,
      Map<String, String> pixit,
      List<String> notes) {

    /** Whether the global statement says that some mandatory capability is not implemented. */
    public boolean isUnfinished() {
      return "N".equals(identification.get("global_statement"));
    }
  }

  /** One row of the PICS; {@code answer} is {@code Y}, {@code N} or {@code N/A}. */
  public record Answer(
      String number, String item, String description, String status, String answer) {}
}
