package org.tetraconformance.reports.text;

import java.util.Collection;
import java.util.List;
import java.util.Map;

/** Builds HTML in which every argument but a tag, a class or {@link #raw} markup is escaped. */
public final class Html {
  private final StringBuilder html = new StringBuilder();

  /** Adds markup that the suite itself made. */
  public Html raw(String markup) {
    html.append(markup);
    return this;
  }

  public Html element(String tag, String text) {
    return element(tag, "", text);
  }

  /** Adds an element of some class, or of none if that is empty. */
  public Html element(String tag, String style, String text) {
    html.append('<').append(tag);
    if (!style.isEmpty()) {
      html.append(" class=\"").append(style).append('"');
    }
    html.append('>').append(Text.markup(text)).append("</").append(tag).append('>');
    return this;
  }

  /** Opens a table with column headings, which a printer repeats on every page. */
  public Html table(String style, List<String> headings) {
    raw("<table class=\"").raw(style).raw("\"><thead><tr>");
    headings.forEach(heading -> element("th", heading));
    return raw("</tr></thead>\n");
  }

  public Html cells(String... texts) {
    for (String text : texts) {
      element("td", text);
    }
    return this;
  }

  public Html row(String... texts) {
    return raw("<tr>").cells(texts).raw("</tr>\n");
  }

  /** Adds a whole table of labels and their values. */
  public Html facts(Collection<Map.Entry<String, String>> facts) {
    raw("<table class=\"facts\">");
    for (Map.Entry<String, String> fact : facts) {
      raw("<tr>").element("th", fact.getKey()).element("td", fact.getValue()).raw("</tr>\n");
    }
    return raw("</table>\n");
  }

  @Override
  public String toString() {
    return html.toString();
  }
}
