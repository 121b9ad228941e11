package org.tetraconformance.support;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The YAML files that ship with the product. The build parses those of the runnable jar and packs
 * them into one resource, which is quicker to read.
 */
public final class YamlResources {
  /** Where the build puts what {@link #pack} returns. */
  public static final String PACK = "org/tetraconformance/support/yaml.pack";

  private static final YamlNode.Kind[] KINDS = YamlNode.Kind.values();
  private static final @Nullable Map<String, byte[]> PACKED = packed();

  private YamlResources() {}

  /** Reads a file beside a class, if there is one. Errors call it {@code shownAs}. */
  public static Optional<YamlNode> read(Class<?> owner, String name, String shownAs) {
    return PACKED == null
        ? TextFile.resource(owner, name).map(text -> YamlNode.parse(text, shownAs))
        : Optional.ofNullable(PACKED.get(owner.getPackageName().replace('.', '/') + "/" + name))
            .map(bytes -> node(ByteBuffer.wrap(bytes), shownAs));
  }

  /** Packs files, given by their paths in the jar. */
  public static byte[] pack(Map<String, YamlNode> files) throws IOException {
    ByteArrayOutputStream pack = new ByteArrayOutputStream();
    DataOutputStream out = new DataOutputStream(pack);
    for (Map.Entry<String, YamlNode> file : new TreeMap<>(files).entrySet()) {
      ByteArrayOutputStream nodes = new ByteArrayOutputStream();
      write(new DataOutputStream(nodes), file.getValue());
      write(out, file.getKey().getBytes(StandardCharsets.UTF_8));
      write(out, nodes.toByteArray());
    }
    return pack.toByteArray();
  }

  static Map<String, byte[]> unpack(byte[] pack) {
    Map<String, byte[]> files = new HashMap<>();
    ByteBuffer in = ByteBuffer.wrap(pack);
    while (in.hasRemaining()) {
      files.put(new String(bytes(in), StandardCharsets.UTF_8), bytes(in));
    }
    return files;
  }

  static YamlNode node(ByteBuffer in, String file) {
    int line = in.getInt();
    YamlNode.Kind kind = KINDS[in.get()];
    if (kind == YamlNode.Kind.SCALAR) {
      return new YamlNode(
          file, line, kind, new String(bytes(in), StandardCharsets.UTF_8), List.of());
    }
    YamlNode[] children = new YamlNode[in.getInt()];
    for (int i = 0; i < children.length; i++) {
      children[i] = node(in, file);
    }
    return new YamlNode(file, line, kind, "", Arrays.asList(children));
  }

  private static void write(DataOutputStream out, YamlNode node) throws IOException {
    out.writeInt(node.line());
    out.writeByte(Arrays.binarySearch(KINDS, node.kind()));
    if (node.isScalar()) {
      write(out, node.text().getBytes(StandardCharsets.UTF_8));
      return;
    }
    out.writeInt(node.children().size());
    for (YamlNode child : node.children()) {
      write(out, child);
    }
  }

  private static void write(DataOutputStream out, byte[] bytes) throws IOException {
    out.writeInt(bytes.length);
    out.write(bytes);
  }

  private static byte[] bytes(ByteBuffer in) {
    byte[] bytes = new byte[in.getInt()];
    in.get(bytes);
    return bytes;
  }

  private static @Nullable Map<String, byte[]> packed() {
    try (InputStream in = YamlResources.class.getResourceAsStream("/" + PACK)) {
      return in == null ? null : unpack(in.readAllBytes());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
