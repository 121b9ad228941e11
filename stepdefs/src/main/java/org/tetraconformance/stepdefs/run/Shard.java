package org.tetraconformance.stepdefs.run;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tetraconformance.support.BadInputException;

/** One of {@code count} even parts of a run, numbered from 1. */
public record Shard(int index, int count) {
  public static final Shard WHOLE = new Shard(1, 1);

  private static final Pattern FORM = Pattern.compile("(\\d{1,6})/(\\d{1,6})");

  public static Shard parse(String text) {
    Matcher form = FORM.matcher(text.strip());
    Shard shard =
        form.matches()
            ? new Shard(Integer.parseInt(form.group(1)), Integer.parseInt(form.group(2)))
            : null;
    if (shard == null || shard.index < 1 || shard.index > shard.count) {
      throw new BadInputException("--shard " + text + ": write I/N with I from 1 to N, as in 2/4");
    }
    return shard;
  }

  /** The shard that runs the test at a position. Dealing in turn spreads the slow services. */
  Shard owner(int position) {
    return new Shard(position % count + 1, count);
  }

  @Override
  public String toString() {
    return index + "/" + count;
  }
}
