package org.tetraconformance.packager;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Replaces {@code invokedynamic} with plain code. Java 17 links each such site at its first use,
 * and without the optimising compiler it makes each capturing lambda through a native call.
 */
final class Linker {
  private final Map<String, ClassNode> classes = new TreeMap<>();

  private final Set<ClassNode> changed = new HashSet<>();

  private Linker() {}

  /** Takes class files, whole nests of them, and returns the changed and the new ones by name. */
  static Map<String, byte[]> link(List<byte[]> files) {
    Linker linker = new Linker();
    for (byte[] file : files) {
      ClassNode type = new ClassNode();
      new ClassReader(file).accept(type, 0);
      linker.classes.put(type.name, type);
    }
    linker.classes.values().forEach(linker::link);
    Map<String, byte[]> linked = new TreeMap<>();
    linker.changed.forEach(
        type -> {
          ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
          type.accept(writer);
          linked.put(type.name, writer.toByteArray());
        });
    return linked;
  }

  private void link(ClassNode owner) {
    int sites = 0;
    for (MethodNode method : owner.methods) {
      for (AbstractInsnNode instruction : method.instructions.toArray()) {
        if (instruction instanceof InvokeDynamicInsnNode site) {
          Optional<Closure> closure = Closure.of(owner, ++sites, site);
          if (closure.isPresent()) {
            join(closure.get().define(), owner);
            method.instructions.set(site, closure.get().use());
          }
          if (closure.isPresent() || RecordMethods.replace(owner, method, site)) {
            changed.add(owner);
          }
        }
      }
    }
  }

  /** As a nestmate, the new class may call the private method that holds a lambda's body. */
  private void join(ClassNode closure, ClassNode owner) {
    closure.nestHostClass = Objects.requireNonNullElse(owner.nestHostClass, owner.name);
    ClassNode host = Objects.requireNonNull(classes.get(closure.nestHostClass));
    host.version = Math.max(host.version, Opcodes.V11);
    host.visitNestMember(closure.name);
    changed.add(host);
    changed.add(closure);
  }
}
