package org.tetraconformance.pics;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A condition on PICS items, such as {@code CR.isi&!(a|b)}; {@code !} binds most, then {@code &}.
 */
public final class Expression {
  /** The empty conjunction, for whatever has no prerequisite. */
  static final Expression ALWAYS = new Expression("", new Junction(true, List.of()));

  private final String text;
  private final Term term;
  private final Set<String> items;

  private Expression(String text, Term term) {
    this.text = text;
    this.term = term;
    Set<String> named = new LinkedHashSet<>();
    term.collectItems(named);
    items = Collections.unmodifiableSet(named);
  }

  /** Throws {@link IllegalArgumentException}, naming the position, if the text is malformed. */
  public static Expression parse(String text) {
    return new Expression(text.strip(), new Parser(text).whole());
  }

  /** The items named, from left to right. */
  public Set<String> items() {
    return items;
  }

  public boolean holds(Set<String> claims) {
    return term.holds(claims);
  }

  /** Empty if the condition holds; else the answers that stand in its way, in words. */
  public Optional<String> unmet(Set<String> claims) {
    if (holds(claims)) {
      return Optional.empty();
    }
    List<Claim> obstacles = new ArrayList<>();
    term.collectUnmet(claims, obstacles);
    return Optional.of(
        Stream.of(words(obstacles, true), words(obstacles, false))
            .flatMap(Optional::stream)
            .collect(Collectors.joining(" and ", "the PICS ", "")));
  }

  private static Optional<String> words(List<Claim> obstacles, boolean wanted) {
    return obstacles.stream()
        .filter(claim -> claim.wanted() == wanted)
        .map(Claim::item)
        .distinct()
        .reduce((first, second) -> first + (wanted ? " or " : " and ") + second)
        .map(items -> (wanted ? "does not claim " : "claims ") + items);
  }

  @Override
  public String toString() {
    return text;
  }

  /** Negations are pushed down to the items, so that each obstacle is a single answer. */
  private sealed interface Term {
    boolean holds(Set<String> claims);

    void collectItems(Set<String> items);

    void collectUnmet(Set<String> claims, List<Claim> obstacles);
  }

  private record Claim(String item, boolean wanted) implements Term {
    @Override
    public boolean holds(Set<String> claims) {
      return claims.contains(item) == wanted;
    }

    @Override
    public void collectItems(Set<String> items) {
      items.add(item);
    }

    @Override
    public void collectUnmet(Set<String> claims, List<Claim> obstacles) {
      obstacles.add(this);
    }
  }

  private record Junction(boolean all, List<Term> terms) implements Term {
    @Override
    public boolean holds(Set<String> claims) {
      for (Term term : terms) {
        if (term.holds(claims) != all) {
          return !all;
        }
      }
      return all;
    }

    @Override
    public void collectItems(Set<String> items) {
      terms.forEach(term -> term.collectItems(items));
    }

    @Override
    public void collectUnmet(Set<String> claims, List<Claim> obstacles) {
      for (Term term : terms) {
        if (!term.holds(claims)) {
          term.collectUnmet(claims, obstacles);
        }
      }
    }
  }

  private static final class Parser {
    private static final int MAX_DEPTH = 64;

    private final String text;
    private int at;

    Parser(String text) {
      this.text = text;
    }

    Term whole() {
      Term term = junction('|', true, 0);
      skipSpaces();
      if (at < text.length()) {
        throw expected("& or |");
      }
      return term;
    }

    private Term junction(char operator, boolean wanted, int depth) {
      List<Term> terms = new ArrayList<>();
      do {
        terms.add(operator == '|' ? junction('&', wanted, depth) : operand(wanted, depth));
      } while (take(operator));
      return terms.size() == 1 ? terms.get(0) : new Junction((operator == '&') == wanted, terms);
    }

    private Term operand(boolean wanted, int depth) {
      if (depth > MAX_DEPTH) {
        throw expected("less nesting");
      }
      if (take('!')) {
        return operand(!wanted, depth + 1);
      }
      if (take('(')) {
        Term inner = junction('|', wanted, depth + 1);
        if (!take(')')) {
          throw expected("')'");
        }
        return inner;
      }
      Matcher name = Proforma.NAME.matcher(text).region(at, text.length());
      if (!name.lookingAt()) {
        throw expected("an item");
      }
      at = name.end();
      return new Claim(name.group(), wanted);
    }

    private boolean take(char symbol) {
      skipSpaces();
      boolean found = at < text.length() && text.charAt(at) == symbol;
      at += found ? 1 : 0;
      return found;
    }

    private void skipSpaces() {
      while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
        at++;
      }
    }

    private IllegalArgumentException expected(String what) {
      return new IllegalArgumentException(
          Typed.quote(text)
              + " is not a PICS expression: expected "
              + what
              + " at character "
              + (at + 1));
    }
  }
}
