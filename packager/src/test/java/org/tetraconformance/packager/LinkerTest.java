package org.tetraconformance.packager;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;

class LinkerTest {
  private static final String FORMS = Forms.class.getName().replace('.', '/');

  @Test
  void linkedCodeDoesWhatTheCompiledCodeDoes() throws Exception {
    Map<String, byte[]> classes = compiled();
    classes.putAll(Linker.link(List.copyOf(classes.values())));
    ClassLoader loader =
        new ClassLoader(ClassLoader.getPlatformClassLoader()) {
          @Override
          protected Class<?> findClass(String name) {
            byte[] file = classes.get(name.replace('.', '/'));
            return defineClass(name, file, 0, file.length);
          }
        };

    Object linked = loader.loadClass(Forms.class.getName()).getConstructor().newInstance();

    assertThat(((Supplier<?>) linked).get()).isEqualTo(new Forms().get());
  }

  @Test
  void leavesOnlyTheRareFormsToTheJvm() throws IOException {
    List<String> left = new ArrayList<>();

    for (byte[] file : Linker.link(List.copyOf(compiled().values())).values()) {
      ClassNode type = new ClassNode();
      new ClassReader(file).accept(type, 0);
      type.methods.stream()
          .flatMap(method -> Stream.of(method.instructions.toArray()))
          .filter(InvokeDynamicInsnNode.class::isInstance)
          .forEach(site -> left.add(((InvokeDynamicInsnNode) site).name));
    }

    // Two that widen, one that unboxes, and the serializable one with its twin for reading it back.
    assertThat(left)
        .containsExactlyInAnyOrder(
            "applyAsLong", "applyAsInt", "apply", "get", "get", "toString", "toString");
  }

  private static Map<String, byte[]> compiled() throws IOException {
    Map<String, byte[]> classes = new HashMap<>();
    for (Class<?> member : Forms.class.getNestMembers()) {
      String name = member.getName().replace('.', '/');
      try (InputStream in = Forms.class.getResourceAsStream("/" + name + ".class")) {
        classes.put(name, in.readAllBytes());
      }
    }
    assertThat(classes).containsKey(FORMS);
    return classes;
  }
}
