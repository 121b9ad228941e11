package org.tetraconformance.reports.trace;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.tetraconformance.reports.model.Execution;
import org.tetraconformance.reports.model.Outcome;
import org.tetraconformance.reports.model.TestInfo;
import org.tetraconformance.reports.model.TestResult;
import org.tetraconformance.reports.model.TraceEntry;
import org.tetraconformance.reports.text.Text;
import org.tetraconformance.reports.text.Utf8;
import org.tetraconformance.support.Durations;

/**
 * A message sequence chart in SVG. The first party by name stands left of the IUT, the others
 * right.
 */
public final class Chart {
  private static final int MARGIN = 100;
  private static final int WIDE = 230;
  private static final int NARROW = 80;
  private static final int LINE = 14;
  private static final int TOP = 34;
  private static final int LABEL_LENGTH = 32;
  private static final int MOST_LINES = 6;
  private static final int CHARACTER_WIDTH = 7;

  /** Every rule names the chart, because a page that inlines it takes over its rules. */
  private static final byte[] STYLE =
      ("<style>.msc{font:12px sans-serif;background:#fff;max-width:100%;height:auto}"
              + ".msc text{fill:#222;text-anchor:middle}.msc .t{fill:#666;text-anchor:end}"
              + ".msc path{stroke:#222;fill:#222}.msc .l{stroke:#bbb}"
              + ".msc rect{fill:#eef2f7;stroke:#789}.msc .failing text{fill:#c00;font-weight:bold}"
              + ".msc .failing path{stroke:#c00;fill:#c00;stroke-width:2}"
              + ".msc .failing rect{fill:#fee;stroke:#c00}.msc .failing .n{font-weight:normal}</style>")
          .getBytes(StandardCharsets.UTF_8);

  private final Map<String, Integer> lifelines = new LinkedHashMap<>();
  private final Utf8 body = new Utf8(2048);
  private final int iut = MARGIN + WIDE;
  private final int width;
  private int y = TOP;
  private long shownTime = -1;

  private Chart(List<TraceEntry> trace, Excerpt excerpt) {
    Set<String> parties = new TreeSet<>();
    for (int i = 0; i < trace.size(); i++) {
      if (excerpt.shows(i)) {
        parties.add(trace.get(i).party());
      }
    }
    int last = iut;
    for (String party : parties) {
      int x = lifelines.isEmpty() ? MARGIN : Math.max(iut + WIDE, last + NARROW);
      lifelines.put(party, x);
      last = Math.max(last, x);
    }
    width = Math.max(last, iut + NARROW) + NARROW / 2 + 4;
  }

  /** Marks the failing arrow; where the failure is that nothing came, says so at the end. */
  public static Utf8 of(TestResult result, Execution execution) {
    List<TraceEntry> trace = execution.trace();
    Excerpt excerpt = new Excerpt(trace);
    Chart chart = new Chart(trace, excerpt);
    boolean marked = false;
    for (int i = 0; i < trace.size(); i++) {
      TraceEntry entry = trace.get(i);
      if (!excerpt.shows(i)) {
        excerpt.gapAt(i, trace.size()).ifPresent(chart::gap);
      } else if (entry.failing()) {
        chart.body.raw("<g class=\"failing\">");
        chart.arrow(i + 1, entry);
        chart.note(result.outcome());
        chart.body.raw("</g>");
        marked = true;
      } else {
        chart.arrow(i + 1, entry);
      }
    }
    if (result.wentWrong() && !marked) {
      chart.body.raw("<g class=\"failing\">");
      chart.note(result.outcome());
      chart.body.raw("</g>");
    }
    return chart.svg(result.test());
  }

  private void arrow(int number, TraceEntry entry) {
    int party = lifelines.getOrDefault(entry.party(), MARGIN);
    int middle = party < iut ? iut - WIDE / 2 : iut + WIDE / 2;
    for (String line : wrapped(number + ". " + entry.name(), LABEL_LENGTH)) {
      y += LINE;
      text(body, middle, y, "", line);
    }
    y += 5;
    if (entry.at() != shownTime) {
      shownTime = entry.at();
      text(body, MARGIN - 12, y + 4, "t", Durations.format(shownTime));
    }
    int from = entry.sent() ? party : iut;
    int to = entry.sent() ? iut : party;
    body.raw("<path d=\"M").number(from).raw(' ').number(y).raw('H').number(to);
    body.raw(to > from ? "m0 0l-8-3v6z\"/>" : "m0 0l8-3v6z\"/>");
    y += 5;
  }

  private void gap(String label) {
    y += 2 * LINE;
    text(body, iut, y, "", label);
    y += LINE;
  }

  private void note(Outcome outcome) {

    int length = (width - 24) / CHARACTER_WIDTH;
    List<String> lines = wrapped(outcome.verdict().key() + ": " + outcome.reason(), length);

    y += 4;
    box(body, 4, y, width - 8, lines.size() * LINE + 8);
    for (String line : lines) {
      y += LINE;
      text(body, width / 2, y, "n", line);
    }
    y += 12;
  }

  private Utf8 svg(TestInfo test) {
    int height = y + 10;
    Utf8 svg = new Utf8(body.size() + 1500);
    svg.raw("<svg xmlns=\"http://www.w3.org/2000/svg\" class=\"msc\" role=\"img\" width=\"");
    svg.number(width).raw("\" height=\"").number(height).raw("\" viewBox=\"0 0 ");
    svg.number(width).raw(' ').number(height).raw("\"><title>Messages of ");
    svg.markup(test.id()).raw("</title>").raw(STYLE);
    lifeline(svg, iut, test.role().equals("swmi") ? "SwMI (IUT)" : "Terminal (IUT)", 2 * 52);
    lifelines.forEach((party, x) -> lifeline(svg, x, Text.cut(Text.plain(party), 10), NARROW - 6));
    return svg.raw(body.toBytes()).raw("</svg>");
  }

  private void lifeline(Utf8 svg, int x, String name, int boxWidth) {
    svg.raw("<path class=\"l\" d=\"M").number(x).raw(" 28V").number(y + 6).raw("\"/>");
    box(svg, x - boxWidth / 2, 4, boxWidth, 24);
    text(svg, x, 20, "", name);
  }

  private static void box(Utf8 svg, int x, int y, int width, int height) {
    svg.raw("<rect x=\"").number(x).raw("\" y=\"").number(y).raw("\" width=\"");
    svg.number(width).raw("\" height=\"").number(height).raw("\"/>");
  }

  private static void text(Utf8 svg, int x, int y, String style, String text) {
    svg.raw("<text x=\"").number(x).raw("\" y=\"").number(y);
    if (!style.isEmpty()) {
      svg.raw("\" class=\"").raw(style);
    }
    svg.raw("\">").markup(text).raw("</text>");
  }

  /** Breaks a text before an SS PDU or else at a space, into a few lines. */
  private static List<String> wrapped(String text, int length) {
    List<String> lines = new ArrayList<>();
    String rest = Text.plain(text);
    while (rest.length() > length && lines.size() < MOST_LINES - 1) {
      int part = rest.lastIndexOf(" + ", length);
      int space = part > 0 ? part : rest.lastIndexOf(' ', length);
      int end = space > 0 ? space : length;
      lines.add(rest.substring(0, end));
      rest = rest.substring(end).stripLeading();
    }
    lines.add(Text.cut(rest, length));
    return lines;
  }
}
