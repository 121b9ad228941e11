package org.tetraconformance.stepdefs.suite;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Writes values as bytes: a table of their distinct texts, then numbers that point into it. */
final class Packer {
  private final Map<String, Integer> texts = new LinkedHashMap<>();
  private final IntStream.Builder numbers = IntStream.builder();

  void number(int number) {
    numbers.add(number);
  }

  void flag(boolean flag) {
    numbers.add(flag ? 1 : 0);
  }

  <T> void list(Collection<T> items, Consumer<T> each) {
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
            Integer.BYTES * (1 + all.length) + table.stream().mapToInt(text -> text.length).sum());
    bytes.putInt(all.length).asIntBuffer().put(all);
    bytes.position(Integer.BYTES * (1 + all.length));
    table.forEach(bytes::put);
    return bytes.array();
  }
}
