package org.tetraconformance.stepdefs.suite;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Reads in the order in which a {@link Packer} wrote. */
final class Unpacker {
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

  boolean flag() {
    return number() == 1;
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
