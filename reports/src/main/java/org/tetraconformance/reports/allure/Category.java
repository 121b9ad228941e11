package org.tetraconformance.reports.allure;

import java.util.List;
import java.util.Optional;
import org.tetraconformance.reports.assessment.Listing;
import org.tetraconformance.reports.assessment.Requirements;
import org.tetraconformance.reports.json.Json;
import org.tetraconformance.reports.model.Failure;
import org.tetraconformance.reports.model.TestResult;
import org.tetraconformance.reports.model.TraceEntry;

/** The kinds of trouble that Allure sorts results into. */
enum Category {
  WRONG_FIELD("Wrong field", "The awaited message came, but a field differs."),
  UNEXPECTED("Unexpected message", "A message came that the standard does not allow here."),
  MISSING("Missing message", "What the standard demands did not come in time."),
  UNDECODABLE("Undecodable message", "A message breaks the rules of its coding."),
  INCONCLUSIVE("Inconclusive", "The set-up or the preamble failed before the purpose was reached."),
  ERROR("Link or suite error", "The test broke off. This says nothing about the product."),
  KNOWN("Known failure", "Listed as known, so it does not fail the gate."),
  STALE("Known failure that passes", "Take it off the list of known failures."),
  WARNING("Passed with a warning", "A recommendation of the standard was not followed."),
  NOT_RUN("Not run", "Applicable, but it could not be executed.");

  private static final String LABEL = "category";

  private final String title;
  private final String meaning;

  Category(String title, String meaning) {
    this.title = title;
    this.meaning = meaning;
  }

  /** A plain pass has none. */
  static Optional<Category> of(TestResult result, Listing listing) {
    if (listing != Listing.NONE) {
      return Optional.of(listing == Listing.KNOWN ? KNOWN : STALE);
    }
    return switch (result.outcome().verdict()) {
      case PASS -> result.warnings().isEmpty() ? Optional.empty() : Optional.of(WARNING);
      case FAIL -> Optional.of(ofFailure(result));
      case INCONC -> Optional.of(INCONCLUSIVE);
      case ERROR -> Optional.of(ERROR);
      case NOT_RUN, NOT_APPLICABLE -> Optional.of(NOT_RUN);
    };
  }

  private static Category ofFailure(TestResult result) {
    Failure failure = result.outcome().failure();
    if (failure != null && failure.field() != null) {
      return WRONG_FIELD;
    }
    List<TraceEntry> trace = result.execution() == null ? List.of() : result.execution().trace();
    return trace.stream()
        .filter(TraceEntry::failing)
        .findFirst()
        .map(entry -> entry.decoded().containsKey("error") ? UNDECODABLE : UNEXPECTED)
        .orElse(MISSING);
  }

  /** The first line of a result's details, by which Allure finds its category. */
  String line() {
    return Requirements.labelled(LABEL, title);
  }

  /** An item of categories.json. */
  Object definition() {
    return Json.object("name", title, "description", meaning, "traceRegex", line() + "\\n.*");
  }
}
