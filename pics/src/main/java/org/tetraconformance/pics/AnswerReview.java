package org.tetraconformance.pics;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** The static conformance review of the answers: are they complete, consistent and allowed? */
final class AnswerReview {
  private final Proforma proforma;
  private final Form form;
  private final Map<String, Answer> answers = new HashMap<>();
  private final Set<String> unasked = new LinkedHashSet<>();
  private final Set<String> claims;

  AnswerReview(Proforma proforma, Form form) {
    this.proforma = proforma;
    this.form = form;
    int edition = form.edition();
    for (Item item : proforma.items()) {
      Optional<Entry> given = form.given(item.name());
      given
          .flatMap(entry -> Answer.parse(entry.text()))
          .ifPresent(answer -> answers.put(item.name(), answer));
      if (given.isEmpty() && item.since() > edition) {
        unasked.add(item.name());
      }
    }
    this.claims = settleClaims();
  }

  Set<String> claims() {
    return claims;
  }

  /** The answer that counts: N/A wherever an item does not apply, however the file puts it. */
  Answer answer(Item item) {
    if (claims.contains(item.name())) {
      return Answer.YES;
    }
    return item.statusGiven(claims).applicable() ? Answer.NO : Answer.NOT_APPLICABLE;
  }

  /** The items that apply but are newer than the file, so that their answers are assumed. */
  List<Item> assumed() {
    return unasked.stream()
        .map(proforma::item)
        .filter(item -> item.statusGiven(claims).applicable())
        .toList();
  }

  /** Notes every fault in the form. */
  void check() {
    for (Table table : proforma.tables()) {
      for (Item item : table.items()) {
        fault(item)
            .ifPresent(
                fault ->
                    form.problem(
                        form.place(item.name()),
                        item.name() + " (" + item.number() + "): " + fault));
      }
      if (table.prerequisite().holds(claims)) {
        checkGroups(table);
      }
    }
  }

  /** An inherited claim lapses when it no longer applies, and that may make others lapse. */
  private Set<String> settleClaims() {
    Set<String> given =
        proforma.itemNames().stream()
            .filter(name -> answers.get(name) == Answer.YES || unasked.contains(name))
            .collect(Collectors.toSet());
    Set<String> current = given;
    for (int round = 0; round <= given.size(); round++) {
      Set<String> before = current;
      current = given.stream().filter(name -> stands(name, before)).collect(Collectors.toSet());
      if (current.equals(before)) {
        return current;
      }
    }
    // Claims that exclude each other never settle; the check reports them.
    return given;
  }

  private boolean stands(String claim, Set<String> others) {
    Status.Fixed status = proforma.item(claim).statusGiven(others);
    if (unasked.contains(claim)) {
      // The global statement covers whatever is mandatory, so its tests run.
      return status.mandatory();
    }
    return form.own(claim).isPresent() || (status.applicable() && !status.prohibited());
  }

  private Optional<String> fault(Item item) {
    if (unasked.contains(item.name())) {
      return Optional.empty();
    }
    Optional<Entry> entry = form.given(item.name());
    Answer answer = answers.get(item.name());
    if (entry.isPresent() && answer == null) {
      return Optional.of(Typed.quote(entry.get().text()) + " is not an answer; write Y, N or N/A");
    }
    Status.Fixed status = item.statusGiven(claims);
    if (status.applicable() && (answer == null || answer == Answer.NOT_APPLICABLE)) {
      // Prohibited items too need an explicit answer.
      return Optional.of(
          (answer == null ? "no answer" : "N/A is not allowed, as the item applies")
              + "; write Y or N");
    }
    // Until the answers that decide the status are mended, a complaint here could be wrong.
    if (item.dependencies().stream().anyMatch(this::open)) {
      return Optional.empty();
    }
    boolean claimed = claims.contains(item.name());
    if (claimed && !status.applicable()) {
      return Optional.of(
          "Y contradicts the other answers: the item does not apply" + because(item));
    }
    if (claimed && status.prohibited()) {
      return Optional.of("Y, but the item is prohibited" + because(item));
    }
    return !claimed && status.mandatory()
        ? Optional.of("N, but the item is mandatory" + because(item))
        : Optional.empty();
  }

  private boolean open(String name) {
    Answer answer = answers.get(name);
    return (answer == null || answer == Answer.NOT_APPLICABLE)
        && !unasked.contains(name)
        && proforma.item(name).statusGiven(claims).applicable();
  }

  private String because(Item item) {
    List<String> deciding = item.dependencies();
    return item.prerequisite()
        .unmet(claims)
        .map(words -> ", as " + words)
        .orElseGet(
            () ->
                deciding.isEmpty()
                    ? ""
                    : deciding.stream()
                        .map(name -> name + " is " + answer(proforma.item(name)).text())
                        .collect(Collectors.joining(" and ", ", as ", "")));
  }

  private void checkGroups(Table table) {
    Map<String, List<String>> qualified = new TreeMap<>();
    for (Item item : table.items()) {
      Status.Fixed status = item.statusGiven(claims);
      if (status.grouped()) {
        qualified.computeIfAbsent(status.code(), code -> new ArrayList<>()).add(item.name());
      }
    }
    qualified.values().forEach(names -> count(table, names, "at least", 1, names.size()));
    table.exactlyOne().forEach(names -> count(table, names, "exactly", 1, 1));
    table.atMostOne().forEach(names -> count(table, names, "at most", 0, 1));
  }

  private void count(Table table, List<String> group, String rule, int least, int most) {
    List<String> members =
        group.stream()
            .filter(name -> proforma.item(name).statusGiven(claims).applicable())
            .toList();
    List<String> claimed = members.stream().filter(claims::contains).toList();
    boolean tooFew =
        claimed.size() < least
            && !members.isEmpty()
            && members.stream().noneMatch(name -> open(name) || unasked.contains(name));
    if (tooFew || claimed.size() > most) {
      List<String> culprits = tooFew ? members : claimed;
      String culprit =
          culprits.stream()
              .filter(name -> form.own(name).isPresent())
              .findFirst()
              .orElse(culprits.get(0));
      form.problem(
          form.place(culprit),
          "table %s: claim %s one of %s; %s"
              .formatted(
                  table.number(),
                  rule,
                  String.join(", ", members),
                  tooFew ? "none is claimed" : String.join(" and ", claimed) + " are claimed"));
    }
  }
}
