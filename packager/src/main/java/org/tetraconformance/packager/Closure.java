package org.tetraconformance.packager;

import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACC_SUPER;
import static org.objectweb.asm.Opcodes.ACC_SYNTHETIC;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/** The class that the JVM would make for one lambda or method reference. */
final class Closure {
  private static final Type OBJECT = Type.getType(Object.class);
  private static final String INSTANCE = "instance$";

  /** The instruction for each kind of method handle. */
  private static final Map<Integer, Integer> CALLS =
      Map.of(
          Opcodes.H_INVOKESTATIC, Opcodes.INVOKESTATIC,
          Opcodes.H_INVOKEVIRTUAL, Opcodes.INVOKEVIRTUAL,
          Opcodes.H_INVOKEINTERFACE, Opcodes.INVOKEINTERFACE,
          Opcodes.H_NEWINVOKESPECIAL, Opcodes.INVOKESPECIAL);

  private final InvokeDynamicInsnNode site;
  private final Type self;
  private final Type face;
  private final Type[] captured;
  private final Type erased;
  private final Type[] given;
  private final Handle target;
  private final List<Type> wanted = new ArrayList<>();
  private final Type result;

  private Closure(ClassNode home, int number, InvokeDynamicInsnNode site) {
    this.site = site;
    self = Type.getObjectType(home.name + "$$Closure" + number);
    face = Type.getReturnType(site.desc);
    captured = Type.getArgumentTypes(site.desc);
    erased = (Type) site.bsmArgs[0];
    target = seenFromNest((Handle) site.bsmArgs[1], home);
    given = ((Type) site.bsmArgs[2]).getArgumentTypes();
    Type owner = Type.getObjectType(target.getOwner());
    if (!constructs() && target.getTag() != Opcodes.H_INVOKESTATIC) {
      wanted.add(owner);
    }
    wanted.addAll(List.of(Type.getArgumentTypes(target.getDesc())));
    result = constructs() ? owner : Type.getReturnType(target.getDesc());
  }

  /** The rare forms stay with the JVM: unboxing, widening, marker interfaces and {@code super}. */
  static Optional<Closure> of(ClassNode home, int number, InvokeDynamicInsnNode site) {
    return site.bsm.getOwner().equals("java/lang/invoke/LambdaMetafactory")
            && site.bsm.getName().equals("metafactory")
        ? Optional.of(new Closure(home, number, site)).filter(Closure::isSimple)
        : Optional.empty();
  }

  /** What takes the place of {@code invokedynamic}. It leaves the stack as that does. */
  AbstractInsnNode use() {
    return captured.length == 0
        ? new FieldInsnNode(
            Opcodes.GETSTATIC, self.getInternalName(), INSTANCE, face.getDescriptor())
        : new MethodInsnNode(Opcodes.INVOKESTATIC, self.getInternalName(), INSTANCE, site.desc);
  }

  ClassNode define() {
    ClassNode type = new ClassNode();
    type.visit(
        Opcodes.V11,
        ACC_FINAL | ACC_SUPER | ACC_SYNTHETIC,
        self.getInternalName(),
        null,
        OBJECT.getInternalName(),
        new String[] {face.getInternalName()});
    Method constructor = new Method("<init>", Type.VOID_TYPE, captured);
    defineConstructor(type, constructor);
    defineInstance(type, constructor);
    defineCall(type);
    return type;
  }

  private void defineConstructor(ClassNode type, Method constructor) {
    GeneratorAdapter code = new GeneratorAdapter(ACC_PRIVATE, constructor, null, null, type);
    code.loadThis();
    code.invokeConstructor(OBJECT, Method.getMethod("void <init>()"));
    for (int i = 0; i < captured.length; i++) {
      type.visitField(ACC_PRIVATE | ACC_FINAL, field(i), captured[i].getDescriptor(), null, null);
      code.loadThis();
      code.loadArg(i);
      code.putField(self, field(i), captured[i]);
    }
    code.returnValue();
  }

  /** One for all if it captures nothing, else a factory. */
  private void defineInstance(ClassNode type, Method constructor) {
    Method maker =
        captured.length == 0
            ? Method.getMethod("void <clinit>()")
            : new Method(INSTANCE, site.desc);
    GeneratorAdapter code = new GeneratorAdapter(ACC_STATIC, maker, null, null, type);
    code.newInstance(self);
    code.dup();
    code.loadArgs();
    code.invokeConstructor(self, constructor);
    if (captured.length == 0) {
      type.visitField(ACC_STATIC | ACC_FINAL, INSTANCE, face.getDescriptor(), null, null);
      code.putStatic(self, INSTANCE, face);
    }
    code.returnValue();
  }

  private void defineCall(ClassNode type) {
    Method method = new Method(site.name, erased.getDescriptor());
    GeneratorAdapter code = new GeneratorAdapter(ACC_PUBLIC, method, null, null, type);
    if (constructs()) {
      code.newInstance(result);
      code.dup();
    }
    for (int i = 0; i < captured.length; i++) {
      code.loadThis();
      code.getField(self, field(i), captured[i]);
    }
    for (int i = 0; i < given.length; i++) {
      code.loadArg(i);
      convert(code, erased.getArgumentTypes()[i], given[i]);
      if (isPrimitive(given[i])) {
        convert(code, given[i], wanted.get(captured.length + i));
      }
    }
    code.visitMethodInsn(
        Objects.requireNonNull(CALLS.get(target.getTag())),
        target.getOwner(),
        target.getName(),
        target.getDesc(),
        target.isInterface());
    if (returns()) {
      convert(code, result, erased.getReturnType());
    }
    code.returnValue();
  }

  /** Older compilers name a private method in a way that only its own class may use. */
  private static Handle seenFromNest(Handle target, ClassNode home) {
    int virtual = target.isInterface() ? Opcodes.H_INVOKEINTERFACE : Opcodes.H_INVOKEVIRTUAL;
    return target.getTag() == Opcodes.H_INVOKESPECIAL && target.getOwner().equals(home.name)
        ? new Handle(virtual, home.name, target.getName(), target.getDesc(), target.isInterface())
        : target;
  }

  private boolean isSimple() {
    return CALLS.containsKey(target.getTag())
        && (!returns() || converts(result, erased.getReturnType()))
        && IntStream.range(0, given.length)
            .allMatch(i -> converts(given[i], wanted.get(captured.length + i)));
  }

  private boolean constructs() {
    return target.getTag() == Opcodes.H_NEWINVOKESPECIAL;
  }

  private boolean returns() {
    return !erased.getReturnType().equals(Type.VOID_TYPE);
  }

  private static boolean converts(Type from, Type to) {
    return from.equals(to) || !isPrimitive(to);
  }

  private static void convert(GeneratorAdapter code, Type from, Type to) {
    if (!from.equals(to)) {
      code.valueOf(from);
      code.checkCast(to);
    }
  }

  private static boolean isPrimitive(Type type) {
    return type.getSort() != Type.OBJECT && type.getSort() != Type.ARRAY;
  }

  private static String field(int position) {
    return "captured" + position;
  }
}
