package org.tetraconformance.packager;

import java.util.List;
import java.util.Objects;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.RecordComponentNode;

/** Writes out the {@code equals} and {@code hashCode} that a record gets from the compiler. */
final class RecordMethods {
  private static final Type OBJECTS = Type.getType(Objects.class);

  private final Type self;
  private final List<RecordComponentNode> components;
  private final GeneratorAdapter code;

  private RecordMethods(ClassNode owner, MethodNode method) {
    self = Type.getObjectType(owner.name);
    components = Objects.requireNonNullElse(owner.recordComponents, List.of());
    method.instructions.clear();
    method.localVariables = null;
    code = new GeneratorAdapter(method, method.access, method.name, method.desc);
  }

  /** Replaces the whole method if the site is one of these two, and says whether it was. */
  static boolean replace(ClassNode owner, MethodNode method, InvokeDynamicInsnNode site) {
    if (!site.bsm.getOwner().equals("java/lang/runtime/ObjectMethods")
        || site.name.equals("toString")) {
      return false;
    }
    RecordMethods writer = new RecordMethods(owner, method);
    if (site.name.equals("equals")) {
      writer.writeEquals();
    } else {
      writer.writeHashCode();
    }
    return true;
  }

  private void writeEquals() {
    Label differs = code.newLabel();
    code.loadArg(0);
    code.instanceOf(self);
    code.ifZCmp(GeneratorAdapter.EQ, differs);
    for (RecordComponentNode component : components) {
      code.loadThis();
      box(component);
      code.loadArg(0);
      code.checkCast(self);
      box(component);
      code.invokeStatic(OBJECTS, Method.getMethod("boolean equals(Object, Object)"));
      code.ifZCmp(GeneratorAdapter.EQ, differs);
    }
    code.push(true);
    code.returnValue();
    code.mark(differs);
    code.visitFrame(
        Opcodes.F_NEW,
        2,
        new Object[] {self.getInternalName(), "java/lang/Object"},
        0,
        new Object[0]);
    code.push(false);
    code.returnValue();
  }

  /** The JVM's own formula, so that hash sets keep their order. */
  private void writeHashCode() {
    code.push(0);
    for (RecordComponentNode component : components) {
      code.push(31);
      code.math(GeneratorAdapter.MUL, Type.INT_TYPE);
      code.loadThis();
      box(component);
      code.invokeStatic(OBJECTS, Method.getMethod("int hashCode(Object)"));
      code.math(GeneratorAdapter.ADD, Type.INT_TYPE);
    }
    code.returnValue();
  }

  private void box(RecordComponentNode component) {
    Type type = Type.getType(component.descriptor);
    code.getField(self, component.name, type);
    code.valueOf(type);
  }
}
