package org.tetraconformance.reports;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tetraconformance.reports.model.RunInfo;
import org.tetraconformance.reports.model.Verdict;
import org.tetraconformance.reports.text.Text;
import org.tetraconformance.support.BadInputException;

/** Refuses runs that do not belong together. */
final class Kinship {
  private static final Pattern SHARD = Pattern.compile("([1-9]\\d{0,8})/([1-9]\\d{0,8})");
  private static final int MOST_LISTED = 10;

  /** Shards are parts of one run if they split the same selection in the same way. */
  private record Split(String selection, int count) {}

  private Kinship() {}

  static void check(List<SavedRun> runs) {
    List<String> problems = new ArrayList<>();
    same(runs, "suite", run -> run.suiteVersion() + " with features " + run.suiteHash(), problems);
    same(runs, "PICS", run -> "hash " + run.pics().hash(), problems);
    same(runs.stream().filter(Kinship::sawProduct).toList(), "product", Kinship::product, problems);
    shards(runs, problems);
    if (!problems.isEmpty()) {
      throw new BadInputException(problems.stream().map(Text::plain).toList());
    }
  }

  /** An empty shard, or a run without a link, may never have learnt the product's name. */
  static boolean sawProduct(SavedRun run) {
    return Stream.of(Verdict.PASS, Verdict.FAIL, Verdict.INCONC)
        .anyMatch(verdict -> run.results().count(verdict) > 0);
  }

  private static String product(RunInfo run) {
    RunInfo.Product product = run.product();
    return "'"
        + product.name()
        + "' version '"
        + product.version()
        + "', "
        + product.clock()
        + " clock";
  }

  private static void same(
      List<SavedRun> runs, String what, Function<RunInfo, String> mark, List<String> problems) {
    for (SavedRun run : runs) {
      SavedRun first = runs.get(0);
      String found = mark.apply(run.run());
      String wanted = mark.apply(first.run());
      if (!found.equals(wanted)) {
        problems.add(
            "%s has another %s (%s) than %s (%s)"
                .formatted(run.folder(), what, found, first.folder(), wanted));
      }
    }
  }

  private static void shards(List<SavedRun> runs, List<String> problems) {
    Map<Split, Map<Integer, Path>> splits = new LinkedHashMap<>();
    for (SavedRun run : runs) {
      String shard = run.run().shard();
      if (shard == null) {
        continue;
      }
      Matcher form = SHARD.matcher(shard);
      if (!form.matches() || Integer.parseInt(form.group(1)) > Integer.parseInt(form.group(2))) {
        problems.add(run.folder() + ": '" + shard + "' is not a shard such as 1/4");
        continue;
      }
      Split split = new Split(run.run().selection(), Integer.parseInt(form.group(2)));
      Path twin =
          splits
              .computeIfAbsent(split, key -> new HashMap<>())
              .putIfAbsent(Integer.parseInt(form.group(1)), run.folder());
      if (twin != null) {
        problems.add("shard " + shard + " is given twice: " + twin + " and " + run.folder());
      }
    }
    splits.forEach(
        (split, given) ->
            IntStream.rangeClosed(1, split.count)
                .filter(index -> !given.containsKey(index))
                .limit(MOST_LISTED)
                .forEach(index -> problems.add(missing(index, split))));
  }

  private static String missing(int index, Split split) {
    String of = split.selection.isEmpty() ? "" : " of '" + split.selection + "'";
    return "shard " + index + "/" + split.count + of + " is missing";
  }
}
