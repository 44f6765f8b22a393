package org.qbanodes.workflows;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.condition.EnabledIf;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.MethodNode;

/** Every declaration of plugin/knime-api is true of the installed KNIME's class files. */
@EnabledIf(Installation.IS_PRESENT)
class DeclarationsIT {
  private static final Path DECLARED = Path.of("../plugin/knime-api/target/classes");
  private static final int KIND =
      Opcodes.ACC_PUBLIC | Opcodes.ACC_INTERFACE | Opcodes.ACC_ANNOTATION | Opcodes.ACC_ENUM;
  private static final int ACCESS = Opcodes.ACC_PUBLIC | Opcodes.ACC_PROTECTED | Opcodes.ACC_STATIC;

  private ClassLoader knime;

  @TestFactory
  Stream<DynamicTest> declarationsAreTrue() throws IOException {
    List<URL> urls = new ArrayList<>();
    for (Path entry : Installation.require().classPath()) {
      urls.add(entry.toUri().toURL());
    }
    knime = new URLClassLoader(urls.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
    List<Path> files = FileTrees.files(DECLARED);
    assertThat(files).isNotEmpty();
    return files.stream()
        .map(
            file ->
                dynamicTest(
                    DECLARED.relativize(file).toString(),
                    () -> check(parse(Files.readAllBytes(file)))));
  }

  private void check(ClassNode declared) throws IOException {
    List<ClassNode> origins = origins(declared.name);
    assertThat(origins).as("KNIME's %s", declared.name).isNotEmpty();
    ClassNode real = origins.get(0);
    checkFlags(declared.name, declared.access, real.access, KIND);
    assertThat(origins.stream().map(type -> type.name))
        .contains(declared.superName)
        .containsAll(declared.interfaces);
    if ((declared.access & Opcodes.ACC_ANNOTATION) != 0) {
      assertThat(meta(declared)).as(declared.name).isEqualTo(meta(real));
      assertThat(declared.methods.stream().map(method -> method.name))
          .containsAll(
              real.methods.stream()
                  .filter(m -> m.annotationDefault == null)
                  .map(m -> m.name)
                  .toList());
    }
    for (FieldNode field : declared.fields) {
      if (isApi(field.access)) {
        FieldNode match =
            real.fields.stream()
                .filter(other -> other.name.equals(field.name) && other.desc.equals(field.desc))
                .findFirst()
                .orElseThrow(() -> new AssertionError(declared.name + " has no " + field.name));
        checkFlags(field.name, field.access, match.access, ACCESS);
        assertThat(field.value).as(field.name).isEqualTo(match.value);
      }
    }
    for (MethodNode method : declared.methods) {
      if (isApi(method.access)) {
        checkMethod(declared, method, method.name.equals("<init>") ? List.of(real) : origins);
      }
    }
  }

  private static void checkMethod(ClassNode owner, MethodNode declared, List<ClassNode> origins) {
    String name = owner.name + "." + declared.name + declared.desc;
    MethodNode real =
        origins.stream()
            .flatMap(type -> type.methods.stream())
            .filter(
                method -> method.name.equals(declared.name) && method.desc.equals(declared.desc))
            .findFirst()
            .orElseThrow(() -> new AssertionError("KNIME has no " + name));
    int flags = (owner.access & Opcodes.ACC_FINAL) == 0 ? ACCESS | Opcodes.ACC_ABSTRACT : ACCESS;
    assertThat(declared.access & flags).as(name).isEqualTo(real.access & flags);
    if (declared.annotationDefault != null) {
      assertThat(text(declared.annotationDefault)).as(name).isEqualTo(text(real.annotationDefault));
    }
  }

  private static void checkFlags(String name, int declared, int real, int flags) {
    assertThat(declared & flags).as("modifiers of %s", name).isEqualTo(real & flags);
  }

  private static boolean isApi(int access) {
    return (access & (Opcodes.ACC_PUBLIC | Opcodes.ACC_PROTECTED)) != 0
        && (access & Opcodes.ACC_SYNTHETIC) == 0;
  }

  /** An annotation type's retention and targets. */
  private static Set<String> meta(ClassNode type) {
    return type.visibleAnnotations.stream()
        .filter(annotation -> annotation.desc.matches(".*/(Retention|Target);"))
        .map(annotation -> text(annotation.values))
        .collect(Collectors.toSet());
  }

  private static String text(Object value) {
    if (value instanceof List<?> list) {
      return list.stream().map(DeclarationsIT::text).toList().toString();
    }
    return Arrays.deepToString(new Object[] {value});
  }

  /** KNIME's class, then its superclasses and interfaces. */
  private List<ClassNode> origins(String name) throws IOException {
    List<ClassNode> types = new ArrayList<>();
    try (InputStream in = knime.getResourceAsStream(name + ".class")) {
      if (in != null) {
        ClassNode type = parse(in.readAllBytes());
        types.add(type);
        types.addAll(origins(String.valueOf(type.superName)));
        for (String parent : type.interfaces) {
          types.addAll(origins(parent));
        }
      }
    }
    return types;
  }

  private static ClassNode parse(byte[] classFile) {
    ClassNode type = new ClassNode();
    new ClassReader(classFile).accept(type, ClassReader.SKIP_CODE);
    return type;
  }
}
