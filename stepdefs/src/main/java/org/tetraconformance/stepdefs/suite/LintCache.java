package org.tetraconformance.stepdefs.suite;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.tetraconformance.api.Port;

/**
 * Keeps what the linter found in a suite without problems, for as long as none of its files
 * changes. It holds for the standard layouts only.
 */
public final class LintCache {
  private static final String ENDING = ".lint";

  private LintCache() {}

  /** By test id; empty if nothing is kept for this very suite. */
  public static Map<String, Needs> read(Suite suite) {
    return CacheFile.find(ENDING)
        .flatMap(CacheFile::read)
        .map(bytes -> unpack(bytes, suite.hash()))
        .orElse(Map.of());
  }

  /** Takes the needs of every test of a suite. */
  public static void write(Suite suite, Map<String, Needs> needs) {
    if (needs.values().stream().allMatch(each -> each.problems().isEmpty())) {
      CacheFile.find(ENDING).ifPresent(file -> file.write(pack(needs, suite.hash())));
    }
  }

  /** Many tests have the same needs, which are packed once. */
  static byte[] pack(Map<String, Needs> byTest, String hash) {
    Map<Needs, List<String>> tests = new HashMap<>();
    byTest.forEach((id, needs) -> tests.computeIfAbsent(needs, none -> new ArrayList<>()).add(id));
    Packer out = new Packer();
    out.texts(hash);
    out.list(
        tests.entrySet(),
        group -> {
          pack(out, group.getKey());
          out.list(group.getValue(), out::texts);
        });
    return out.bytes();
  }

  private static void pack(Packer out, Needs needs) {
    out.list(needs.parties(), out::texts);
    out.list(needs.foreigners(), out::texts);
    out.list(
        needs.services().entrySet(),
        party -> {
          out.texts(party.getKey());
          out.list(party.getValue(), out::texts);
        });
    out.flag(needs.hasSettings());
    out.list(needs.ports(), port -> out.texts(port.name()));
    out.list(needs.commands(), out::texts);
    out.flag(needs.restsOnFlows());
    out.flag(needs.usesFlows());
  }

  static Map<String, Needs> unpack(byte[] bytes, String hash) {
    Unpacker in = new Unpacker(bytes);
    Map<String, Needs> byTest = new HashMap<>();
    for (int groups = in.text().equals(hash) ? in.number() : 0; groups > 0; groups--) {
      Needs needs = needs(in);
      in.texts().forEach(id -> byTest.put(id, needs));
    }
    return byTest;
  }

  /** The sets are ordered as the linter's are, since the set-up lists parties in that order. */
  private static Needs needs(Unpacker in) {
    Set<String> parties = new TreeSet<>(in.texts());
    Set<String> foreigners = Set.copyOf(in.texts());
    Map<String, Set<String>> services = new HashMap<>();
    for (int left = in.number(); left > 0; left--) {
      services.put(in.text(), new HashSet<>(in.texts()));
    }
    boolean hasSettings = in.flag();
    Set<Port> ports = EnumSet.noneOf(Port.class);
    in.texts().forEach(port -> ports.add(Port.valueOf(port)));
    return new Needs(
        parties,
        foreigners,
        services,
        hasSettings,
        ports,
        new TreeSet<>(in.texts()),
        in.flag(),
        in.flag(),
        List.of());
  }
}
