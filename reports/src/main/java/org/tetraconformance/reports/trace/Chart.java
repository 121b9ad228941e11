package org.tetraconformance.reports.trace;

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
  private static final String STYLE =
      "<style>.msc{font:12px sans-serif;background:#fff;max-width:100%;height:auto}"
          + ".msc text{fill:#222;text-anchor:middle}.msc .t{fill:#666;text-anchor:end}"
          + ".msc path{stroke:#222;fill:#222}.msc .l{stroke:#bbb}"
          + ".msc rect{fill:#eef2f7;stroke:#789}.msc .failing text{fill:#c00;font-weight:bold}"
          + ".msc .failing path{stroke:#c00;fill:#c00;stroke-width:2}"
          + ".msc .failing rect{fill:#fee;stroke:#c00}.msc .failing .n{font-weight:normal}</style>";

  private final Map<String, Integer> lifelines = new LinkedHashMap<>();
  private final StringBuilder body = new StringBuilder(2048);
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
  public static String of(TestResult result, Execution execution) {
    List<TraceEntry> trace = execution.trace();
    Excerpt excerpt = new Excerpt(trace);
    Chart chart = new Chart(trace, excerpt);
    boolean marked = false;
    for (int i = 0; i < trace.size(); i++) {
      TraceEntry entry = trace.get(i);
      if (!excerpt.shows(i)) {
        excerpt.gapAt(i, trace.size()).ifPresent(chart::gap);
      } else if (entry.failing()) {
        chart.body.append("<g class=\"failing\">");
        chart.arrow(i + 1, entry);
        chart.note(result.outcome());
        chart.body.append("</g>");
        marked = true;
      } else {
        chart.arrow(i + 1, entry);
      }
    }
    if (result.wentWrong() && !marked) {
      chart.body.append("<g class=\"failing\">");
      chart.note(result.outcome());
      chart.body.append("</g>");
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
    body.append("<path d=\"M").append(from).append(' ').append(y).append('H').append(to);
    body.append(to > from ? "m0 0l-8-3v6z\"/>" : "m0 0l8-3v6z\"/>");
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

  private String svg(TestInfo test) {
    int height = y + 10;
    StringBuilder svg = new StringBuilder(body.length() + 1500);
    svg.append("<svg xmlns=\"http://www.w3.org/2000/svg\" class=\"msc\" role=\"img\" width=\"");
    svg.append(width).append("\" height=\"").append(height).append("\" viewBox=\"0 0 ");
    svg.append(width).append(' ').append(height).append("\"><title>Messages of ");
    svg.append(Text.markup(test.id())).append("</title>").append(STYLE);
    lifeline(svg, iut, test.role().equals("swmi") ? "SwMI (IUT)" : "Terminal (IUT)", 2 * 52);
    lifelines.forEach((party, x) -> lifeline(svg, x, Text.cut(Text.plain(party), 10), NARROW - 6));
    return svg.append(body).append("</svg>").toString();
  }

  private void lifeline(StringBuilder svg, int x, String name, int boxWidth) {
    svg.append("<path class=\"l\" d=\"M").append(x).append(" 28V").append(y + 6).append("\"/>");
    box(svg, x - boxWidth / 2, 4, boxWidth, 24);
    text(svg, x, 20, "", name);
  }

  private static void box(StringBuilder svg, int x, int y, int width, int height) {
    svg.append("<rect x=\"").append(x).append("\" y=\"").append(y).append("\" width=\"");
    svg.append(width).append("\" height=\"").append(height).append("\"/>");
  }

  private static void text(StringBuilder svg, int x, int y, String style, String text) {
    svg.append("<text x=\"").append(x).append("\" y=\"").append(y);
    if (!style.isEmpty()) {
      svg.append("\" class=\"").append(style);
    }
    svg.append("\">").append(Text.markup(text)).append("</text>");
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
