package org.tetraconformance.stepdefs.glue;

import io.cucumber.datatable.DataTable;
import io.cucumber.java.en.Given;
import io.cucumber.java.en.Then;
import io.cucumber.java.en.When;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tetraconformance.stepdefs.script.Action;
import org.tetraconformance.stepdefs.script.Description;
import org.tetraconformance.stepdefs.script.Limit;
import org.tetraconformance.stepdefs.script.Row;

/**
 * The step definitions. Each turns its words into an {@link Action} and does nothing else, so the
 * linter and the procedures read steps through the very methods that Cucumber calls.
 */
public final class Steps {
  private static final String PARTY = "\"([^\"]+)\"";
  private static final String MESSAGE = "((?!no |nothing\\b|the bits )[^:\"]+?)";
  private static final String TIME = "([\\d$(][^:]*)";
  private static final String VARIABLE = "\\$([A-Za-z][\\w.]*)";
  private static final String DEADLINE = "(?: (within|by) " + TIME + ")?";
  private static final String SPAN = "(?: (for|until) " + TIME + ")?";
  private static final String SENDS = "^" + PARTY + " sends " + MESSAGE;
  private static final String WHENEVER =
      "^whenever " + PARTY + " receives " + MESSAGE + ", it sends " + MESSAGE;
  private static final String RECEIVE = "^" + PARTY + " (receives|should receive) ";
  private static final String RECEIVES = RECEIVE + MESSAGE + DEADLINE;
  private static final String RECEIVES_NO = RECEIVE + "no " + MESSAGE + SPAN;
  private static final String HAS = "^" + PARTY + " (has|should have) received (no )?" + MESSAGE;
  private static final String MAY = "^" + PARTY + " may receive " + MESSAGE;
  private static final Pattern COMMA_OR_AND = Pattern.compile(", *| and ");
  private static final DataTable NO_TABLE = DataTable.emptyDataTable();

  private final Consumer<Action> test;

  /** For Cucumber. */
  public Steps() {
    this(CurrentTest::perform);
  }

  Steps(Consumer<Action> test) {
    this.test = test;
  }

  @Meaning(
      order = 1,
      form = "\"A\" is subscribed to CR, HOLD",
      does = "Provides services to a user or a group.")
  @Given("^" + PARTY + " is subscribed to (.+)$")
  public void subscribed(String party, String services) {
    test.accept(new Action.Subscribe(party, List.of(COMMA_OR_AND.split(services))));
  }

  @Meaning(
      order = 2,
      form = "\"B\" is set up with:",
      does =
          "Sets `home`, `location` and `registered` of a user, `home` and `members` of a group, or"
              + " a setting of the catalogue.")
  @Given("^" + PARTY + " is set up with:$")
  public void partySetUp(String party, DataTable table) {
    test.accept(new Action.Configure(party, rows(table)));
  }

  @Meaning(
      order = 3,
      form = "the IUT is set up with:",
      does = "Sets catalogue settings of the IUT as a whole.")
  @Given("^the IUT is set up with:$")
  public void iutSetUp(DataTable table) {
    partySetUp(Action.IUT, table);
  }

  @Meaning(
      order = 4,
      form = "+ PROCEDURE [for the first N of LIST][:]",
      does = "Runs a procedure; with a list, once per item, which replaces `<each>`.")
  @Given("^\\+ (.*[^:])$")
  public void procedure(String text) {
    procedure(text, NO_TABLE);
  }

  @Given("^\\+ (.+):$")
  public void procedure(String text, DataTable table) {
    test.accept(new Action.Attach(text, rows(table)));
  }

  @Meaning(
      order = 5,
      form = "\"A\" sends MESSAGE[:]",
      does = "Sends a stimulus. Mandatory elements that the table leaves out get their default.")
  @When(SENDS + "$")
  public void sends(String party, String message) {
    sends(party, message, NO_TABLE);
  }

  @When(SENDS + ":$")
  public void sends(String party, String message, DataTable table) {
    test.accept(new Action.Send(new Description(party, message, rows(table))));
  }

  @Meaning(
      order = 6,
      form = "\"A\" sends the bits BITS",
      does = "Sends an air PDU as written, however malformed.")
  @When("^" + PARTY + " sends the bits (.+)$")
  public void sendsBits(String party, String bits) {
    test.accept(new Action.SendBits(party, bits));
  }

  @Meaning(
      order = 7,
      form = "whenever \"B\" receives MESSAGE, it sends MESSAGE[:]",
      does =
          "Answers from now on. The table is the answer's, and may use `$received.FIELD`. The"
              + " trigger must still be expected or allowed.")
  @Given(WHENEVER + "$")
  public void whenever(String party, String trigger, String reply) {
    whenever(party, trigger, reply, NO_TABLE);
  }

  @Given(WHENEVER + ":$")
  public void whenever(String party, String trigger, String reply, DataTable table) {
    test.accept(
        new Action.React(
            new Description(party, trigger, List.of()),
            new Description(party, reply, rows(table))));
  }

  @Meaning(
      order = 8,
      form = "whenever \"B\" receives MESSAGE, it sends nothing",
      does = "Ends such answers, also those of the background table.")
  @Given("^whenever " + PARTY + " receives " + MESSAGE + ", it sends nothing$")
  public void wheneverNothing(String party, String trigger) {
    test.accept(new Action.React(new Description(party, trigger, List.of()), null));
  }

  @Meaning(
      order = 9,
      form = "\"B\" gives|withholds|refuses acknowledgements",
      does =
          "Layer 2 answers `delivered` (the default), keeps its answer back until the next such"
              + " step, or answers `undelivered`.")
  @When("^" + PARTY + " (gives|withholds|refuses) acknowledgements$")
  public void acknowledgements(String party, String answer) {
    test.accept(
        new Action.Acknowledge(party, Action.Layer2.valueOf(answer.toUpperCase(Locale.ROOT))));
  }

  @Meaning(
      order = 10,
      form = "\"A\" receives|should receive MESSAGE [within D|by T][:]",
      does =
          "Awaits a message, for the limit plus the response time. With `should`, a miss is a"
              + " warning.")
  @Then(RECEIVES + "$")
  public void receives(
      String party, String verb, String message, @Nullable String word, @Nullable String time) {
    receives(party, verb, message, word, time, NO_TABLE);
  }

  @Then(RECEIVES + ":$")
  public void receives(
      String party,
      String verb,
      String message,
      @Nullable String word,
      @Nullable String time,
      DataTable table) {
    Description expected = new Description(party, message, rows(table));
    test.accept(new Action.Expect(List.of(expected), true, ahead(verb, word, time)));
  }

  @Meaning(
      order = 11,
      form = "one of these is received [within D|by T]:",
      does =
          "Awaits any one of several messages. A row with a quoted party and a message opens each."
              + " With `has been` for `is`, and no limit, it looks at the whole test so far.")
  @Then("^one of these is received" + DEADLINE + ":$")
  public void oneOf(@Nullable String word, @Nullable String time, DataTable table) {
    test.accept(new Action.Expect(Description.several(rows(table)), false, ahead("", word, time)));
  }

  @Then("^one of these has been received:$")
  public void oneOfSoFar(DataTable table) {
    test.accept(
        new Action.Expect(
            Description.several(rows(table)), false, new Action.Scope(null, true, false)));
  }

  @Meaning(
      order = 12,
      form = "these are received in any order [within D|by T]:",
      does = "Awaits each of several messages, written as for `one of these`.")
  @Then("^these are received in any order" + DEADLINE + ":$")
  public void anyOrder(@Nullable String word, @Nullable String time, DataTable table) {
    test.accept(new Action.Expect(Description.several(rows(table)), true, ahead("", word, time)));
  }

  @Meaning(
      order = 13,
      form = "\"A\" receives|should receive no MESSAGE [for D|until T][:]",
      does =
          "Forbids a message, by default for the response time. Background traffic counts, and so"
              + " does a repeat that follows a stimulus or comes later than the response time.")
  @Then(RECEIVES_NO + "$")
  public void receivesNo(
      String party, String verb, String message, @Nullable String word, @Nullable String time) {
    receivesNo(party, verb, message, word, time, NO_TABLE);
  }

  @Then(RECEIVES_NO + ":$")
  public void receivesNo(
      String party,
      String verb,
      String message,
      @Nullable String word,
      @Nullable String time,
      DataTable table) {
    Description forbidden = new Description(party, message, rows(table));
    test.accept(new Action.Forbid(forbidden, ahead(verb, word, time)));
  }

  @Meaning(
      order = 14,
      form = "\"A\" receives nothing [for D|until T]",
      does =
          "Forbids all but background traffic, allowances and repeats, by default for the response"
              + " time.")
  @Then("^" + PARTY + " receives nothing" + SPAN + "$")
  public void receivesNothing(String party, @Nullable String word, @Nullable String time) {
    test.accept(new Action.Quiet(party, Limit.of(word, time)));
  }

  @Meaning(
      order = 15,
      form = "\"A\" has|should have received [no] MESSAGE[:]",
      does =
          "Looks at the whole test so far. The positive form waits for the response time if need"
              + " be.")
  @Then(HAS + "$")
  public void hasReceived(String party, String verb, @Nullable String no, String message) {
    hasReceived(party, verb, no, message, NO_TABLE);
  }

  @Then(HAS + ":$")
  public void hasReceived(
      String party, String verb, @Nullable String no, String message, DataTable table) {
    Description seen = new Description(party, message, rows(table));
    Action.Scope scope = new Action.Scope(null, true, verb.startsWith("should"));
    test.accept(
        no == null
            ? new Action.Expect(List.of(seen), true, scope)
            : new Action.Forbid(seen, scope));
  }

  @Meaning(
      order = 16,
      form = "\"A\" may receive MESSAGE[:]",
      does =
          "Allows a message until the end of the test. A later step can still expect or forbid it.")
  @Then(MAY + "$")
  public void mayReceive(String party, String message) {
    mayReceive(party, message, NO_TABLE);
  }

  @Then(MAY + ":$")
  public void mayReceive(String party, String message, DataTable table) {
    test.accept(new Action.Allow(new Description(party, message, rows(table))));
  }

  @Meaning(
      order = 17,
      form = "D pass|passes",
      does = "Lets time pass. Any message that is not allowed fails the test.")
  @When("^([\\d(][^:]*|\\$(?!\\S+ (?:is|matches) )[^:]*) pass(?:es)?$")
  public void passes(String span) {
    test.accept(new Action.Wait(new Limit(span, false)));
  }

  @Meaning(order = 18, form = "time passes until T", does = "The same, up to a point in time.")
  @When("^time passes until " + TIME + "$")
  public void passesUntil(String time) {
    test.accept(new Action.Wait(new Limit(time, true)));
  }

  @Meaning(order = 19, form = "the time is noted as $t0", does = "Binds the present time.")
  @When("^the time is noted as " + VARIABLE + "$")
  public void noted(String variable) {
    binds(variable, "$now");
  }

  @Meaning(order = 20, form = "$x is VALUE", does = "Binds a variable.")
  @Given("^" + VARIABLE + " is (.+)$")
  public void binds(String variable, String value) {
    test.accept(new Action.Bind(variable, value));
  }

  @Meaning(
      order = 21,
      form = "$x matches TEMPLATE",
      does = "Checks a variable, as a table's row checks a field.")
  @Then("^" + VARIABLE + " matches (.+)$")
  public void matches(String variable, String template) {
    test.accept(new Action.Check(variable, template));
  }

  private static Action.Scope ahead(String verb, @Nullable String word, @Nullable String time) {
    return new Action.Scope(Limit.of(word, time), false, verb.startsWith("should"));
  }

  private static List<Row> rows(DataTable table) {
    return Row.of(table.cells());
  }
}
