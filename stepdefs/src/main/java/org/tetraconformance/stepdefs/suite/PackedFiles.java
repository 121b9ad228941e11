package org.tetraconformance.stepdefs.suite;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tetraconformance.reports.model.Requirement;

/** Parsed files as bytes: a table of their distinct texts, then numbers that point into it. */
final class PackedFiles {
  private PackedFiles() {}

  static byte[] pack(List<ParsedFile> files) {
    Packer packer = new Packer();
    packer.list(files, packer::file);
    return packer.bytes();
  }

  /** Those of the packed files whose name and text are still those of a source, by name. */
  static Map<String, ParsedFile> unpack(byte[] bytes, List<SourceFile> sources) {
    Map<String, SourceFile> byName = new HashMap<>();
    sources.forEach(source -> byName.put(source.name(), source));
    Unpacker unpacker = new Unpacker(bytes);
    Map<String, ParsedFile> files = new HashMap<>();
    for (ParsedFile parsed : unpacker.list(Unpacker::file)) {
      SourceFile source = byName.get(parsed.file().name());
      if (source != null
          && source.path().equals(parsed.file().path())
          && source.text().equals(parsed.file().text())) {
        files.put(source.name(), parsed);
      }
    }
    return files;
  }

  private static final class Packer {
    private final Map<String, Integer> texts = new LinkedHashMap<>();
    private final IntStream.Builder numbers = IntStream.builder();

    void file(ParsedFile parsed) {
      SourceFile file = parsed.file();
      texts(file.path(), file.name(), file.text(), parsed.hash());
      list(parsed.scenarios(), this::scenario);
      list(parsed.requirements(), this::requirement);
    }

    void scenario(Scenario scenario) {
      numbers.add(scenario.line());
      texts(scenario.title());
      list(scenario.tags(), this::texts);
      list(scenario.steps(), this::step);
    }

    void step(Scenario.Step step) {
      numbers.add(step.line());
      texts(step.keyword(), step.text());
      list(step.table(), row -> list(row, this::texts));
      numbers.add(step.preamble() ? 1 : 0);
    }

    void requirement(RequirementsFile.Entry entry) {
      Requirement r = entry.requirement();
      texts(
          entry.place(),
          r.id(),
          r.service(),
          r.document(),
          r.clause(),
          r.level(),
          r.basis(),
          r.statement());
      list(Stream.ofNullable(r.untestable()).toList(), this::texts);
    }

    <T> void list(List<T> items, Consumer<T> each) {
      numbers.add(items.size());
      items.forEach(each);
    }

    void texts(String... some) {
      for (String text : some) {
        numbers.add(texts.computeIfAbsent(text, none -> texts.size()));
      }
    }

    byte[] bytes() {
      List<byte[]> table =
          texts.keySet().stream().map(text -> text.getBytes(StandardCharsets.UTF_8)).toList();
      int[] all =
          IntStream.concat(
                  IntStream.concat(
                      IntStream.of(table.size()), table.stream().mapToInt(text -> text.length)),
                  numbers.build())
              .toArray();
      ByteBuffer bytes =
          ByteBuffer.allocate(
              Integer.BYTES * (1 + all.length)
                  + table.stream().mapToInt(text -> text.length).sum());
      bytes.putInt(all.length).asIntBuffer().put(all);
      bytes.position(Integer.BYTES * (1 + all.length));
      table.forEach(bytes::put);
      return bytes.array();
    }
  }

  /** Reads in the order in which {@link Packer} writes. */
  private static final class Unpacker {
    private final int[] numbers;
    private final String[] texts;
    private int next;

    Unpacker(byte[] bytes) {
      ByteBuffer buffer = ByteBuffer.wrap(bytes);
      numbers = new int[buffer.getInt()];
      buffer.asIntBuffer().get(numbers);
      texts = new String[numbers[next++]];
      int start = Integer.BYTES * (1 + numbers.length);
      for (int i = 0; i < texts.length; i++) {
        texts[i] = new String(bytes, start, numbers[next], StandardCharsets.UTF_8);
        start += numbers[next++];
      }
    }

    ParsedFile file() {
      SourceFile file = new SourceFile(text(), text(), text());
      return new ParsedFile(
          file, text(), list(in -> in.scenario(file)), list(Unpacker::requirement), List.of());
    }

    Scenario scenario(SourceFile file) {
      return new Scenario(file, number(), text(), texts(), list(Unpacker::step));
    }

    Scenario.Step step() {
      return new Scenario.Step(number(), text(), text(), list(Unpacker::texts), number() == 1);
    }

    RequirementsFile.Entry requirement() {
      return new RequirementsFile.Entry(
          text(),
          new Requirement(
              text(),
              text(),
              text(),
              text(),
              text(),
              text(),
              text(),
              number() == 0 ? null : text()));
    }

    <T> List<T> list(Function<Unpacker, T> each) {
      int size = number();
      List<T> items = new ArrayList<>(size);
      while (items.size() < size) {
        items.add(each.apply(this));
      }
      return List.copyOf(items);
    }

    List<String> texts() {
      return list(Unpacker::text);
    }

    String text() {
      return texts[number()];
    }

    int number() {
      return numbers[next++];
    }
  }
}
