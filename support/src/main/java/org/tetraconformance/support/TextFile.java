package org.tetraconformance.support;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.IntStream;

/** Decodes text however an editor or a spreadsheet saved it. */
public final class TextFile {
  /** The largest file that a user may bring. */
  public static final int MAX_BYTES = 10 * 1024 * 1024;

  private static final char REPLACEMENT = '\uFFFD';

  private TextFile() {}

  /** Reads a file as {@link #decode} does. */
  public static String read(Path file) {
    return decode(bytes(file), file.toString());
  }

  /** The same for text that reports quote: it refuses a code page, which it could only guess. */
  public static String readUnicode(Path file) {
    byte[] bytes = bytes(file);
    if (isPlainAscii(bytes)) {
      return new String(bytes, StandardCharsets.ISO_8859_1);
    }
    String text = decode(bytes, file.toString());
    ByteBuffer in = ByteBuffer.wrap(bytes);
    if (wideCharset(bytes).isEmpty()
        && new String(bytes, StandardCharsets.UTF_8).indexOf(REPLACEMENT) >= 0
        && StandardCharsets.UTF_8
            .newDecoder()
            .decode(in, CharBuffer.allocate(bytes.length), true)
            .isError()) {
      long line =
          new String(bytes, 0, in.position() + 1, StandardCharsets.ISO_8859_1).lines().count();
      throw new BadInputException(file + ":" + line + ": not Unicode text; save the file as UTF-8");
    }
    return text;
  }

  /** Reads a file's bytes, refusing one over {@link #MAX_BYTES} without reading it all. */
  public static byte[] bytes(Path file) {
    if (Files.isDirectory(file)) {
      throw new BadInputException("cannot read " + file + ": it is a folder");
    }
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = in.readNBytes(MAX_BYTES + 1);
      if (bytes.length > MAX_BYTES) {
        throw new BadInputException("cannot read " + file + ": it is larger than 10 MiB");
      }
      return bytes;
    } catch (IOException e) {
      throw BadInputException.of("read", file, e);
    }
  }

  /** Reads a file that ships beside a class, if there is one. */
  public static Optional<String> resource(Class<?> owner, String name) {
    try (InputStream in = owner.getResourceAsStream(name)) {
      return in == null ? Optional.empty() : Optional.of(decode(in.readAllBytes(), name));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Takes UTF-8, UTF-16, UTF-32 or Windows-1252; drops a byte-order mark; ends lines with LF. */
  public static String decode(byte[] bytes, String name) {
    if (isPlainAscii(bytes)) {
      return new String(bytes, StandardCharsets.ISO_8859_1);
    }
    Charset charset = wideCharset(bytes).orElse(StandardCharsets.UTF_8);
    String text = new String(bytes, charset);
    try {
      // Only the slower decoder can tell a damaged byte from a replacement character.
      if (text.indexOf(REPLACEMENT) >= 0) {
        text = charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
      }
    } catch (CharacterCodingException e) {
      if (!charset.equals(StandardCharsets.UTF_8) || starts(bytes, 0xEF, 0xBB, 0xBF)) {
        throw new BadInputException(name + ": damaged " + charset + " text; save it again");
      }
      text = new String(bytes, Charset.forName("windows-1252"));
    }
    if (text.indexOf('\0') >= 0) {
      throw new BadInputException(name + ": not a text file");
    }
    return (text.startsWith("\uFEFF") ? text.substring(1) : text)
        .replace("\r\n", "\n")
        .replace('\r', '\n');
  }

  /** Whether {@link #decode} had to guess a code page to get {@code text} from {@code bytes}. */
  public static boolean isLegacy(byte[] bytes, String text) {
    // Only a code page spends a single byte on each character beyond ASCII.
    long beyondAscii = text.chars().filter(c -> c > 127).count();
    return beyondAscii > 0
        && IntStream.range(0, bytes.length).noneMatch(i -> bytes[i] == 0)
        && IntStream.range(0, bytes.length).filter(i -> bytes[i] < 0).count() == beyondAscii;
  }

  /** Reads a stream as it comes, in UTF-8 unless its first bytes show UTF-16 or UTF-32. */
  public static Reader reader(InputStream stream) throws IOException {
    PushbackInputStream in = new PushbackInputStream(stream, 4);
    byte[] start = in.readNBytes(4);
    in.unread(start);
    return new BufferedReader(
        new InputStreamReader(in, wideCharset(start).orElse(StandardCharsets.UTF_8)));
  }

  /** Nearly every file is, and one pass shows that it needs no decoding. */
  private static boolean isPlainAscii(byte[] bytes) {
    for (byte b : bytes) {
      if (b <= 0 || b == '\r') {
        return false;
      }
    }
    return true;
  }

  private static Optional<Charset> wideCharset(byte[] bytes) {
    if (starts(bytes, 0xFF, 0xFE, 0, 0) || starts(bytes, 0, 0, 0xFE, 0xFF)) {
      return Optional.of(Charset.forName("UTF-32"));
    }
    if (starts(bytes, 0xFF, 0xFE) || starts(bytes, 0xFE, 0xFF)) {
      return Optional.of(StandardCharsets.UTF_16);
    }
    // Without a mark, the zero half of a leading ASCII character gives UTF-16 away.
    if (bytes.length > 1 && (bytes[0] == 0) != (bytes[1] == 0)) {
      return Optional.of(bytes[0] == 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
    }
    return Optional.empty();
  }

  private static boolean starts(byte[] bytes, int... mark) {
    return bytes.length >= mark.length
        && IntStream.range(0, mark.length).allMatch(i -> bytes[i] == (byte) mark[i]);
  }
}
