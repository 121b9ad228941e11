package org.tetraconformance.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tetraconformance.api.Role;
import org.tetraconformance.api.Service;
import org.tetraconformance.stepdefs.engine.TestSystem;
import org.tetraconformance.stepdefs.run.Plan;
import org.tetraconformance.stepdefs.run.Selection;
import org.tetraconformance.stepdefs.run.Shard;
import org.tetraconformance.stepdefs.suite.Suite;
import picocli.CommandLine.Option;

/** The filters that {@code run} and {@code list} share. */
final class SelectionOptions {
  @Option(
      names = "--service",
      paramLabel = "KEY",
      split = ",",
      description = "Only this service: ${COMPLETION-CANDIDATES}. May repeat.")
  private List<Service> services = new ArrayList<>();

  @Option(
      names = "--role",
      paramLabel = "ROLE",
      split = ",",
      description = "Only this role: swmi or terminal. May repeat.")
  private List<Role> roles = new ArrayList<>();

  @Option(
      names = "--test",
      paramLabel = "ID",
      split = ",",
      description = "Only this test. May repeat.")
  private List<String> ids = new ArrayList<>();

  @Option(
      names = "--tags",
      paramLabel = "EXPR",
      description = "Only tests with these tags, as in '@TI and not @CR'.")
  private String tags = "";

  @Option(names = "--shard", paramLabel = "I/N", description = "Only the I-th of N even parts.")
  private @Nullable String shard;

  Selection selection() {
    return new Selection(services, roles, ids, tags);
  }

  @Nullable Shard shard() {
    return shard == null ? null : Shard.parse(shard);
  }

  Plan plan(Suite suite, TestSystem system) {
    return new Plan(suite, system, selection(), Objects.requireNonNullElse(shard(), Shard.WHOLE));
  }
}
