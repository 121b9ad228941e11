package org.tetraconformance.reports.folder;

import java.io.FileNotFoundException;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A folder of many small files, some of which an earlier run left to be written over. */
final class Shelf {
  private final Path folder;
  private final boolean countsLinks;
  private final Set<String> leftOver = new HashSet<>();

  Shelf(Path folder) {
    this.folder = folder;
    countsLinks = folder.getFileSystem().supportedFileAttributeViews().contains("unix");
  }

  /** Makes the folder if need be, and names its files. */
  List<String> open() throws IOException {
    return Layout.names(Files.createDirectories(folder));
  }

  /** Notes a file as an earlier run's. */
  void adopt(String name) {
    leftOver.add(name);
  }

  void write(String name, byte[] content) throws IOException {
    if (!reuse(name, content)) {
      Path file = folder.resolve(name);
      try (OutputStream out = new FileOutputStream(file.toFile())) {
        out.write(content);
      } catch (FileNotFoundException vague) {
        // This way is slower, but its exceptions tell the causes apart.
        Files.write(file, content);
      }
    }
  }

  /**
   * Writes over an earlier run's file, if there is one. Removes it instead if it is read-only or a
   * link, whose other name must keep its content.
   */
  boolean reuse(String name, byte[] content) throws IOException {
    if (!leftOver.remove(name)) {
      return false;
    }
    Path file = folder.resolve(name);
    if (countsLinks && overwrite(file, content)) {
      return true;
    }
    Files.deleteIfExists(file);
    return false;
  }

  /** Returns the new name. */
  String move(String from, String to) throws IOException {
    Files.move(folder.resolve(from), folder.resolve(to), StandardCopyOption.ATOMIC_MOVE);
    return to;
  }

  void remove(String name) throws IOException {
    Files.deleteIfExists(folder.resolve(name));
  }

  /** Removes the earlier files that have not been written over. */
  void sweep() throws IOException {
    for (String name : leftOver) {
      remove(name);
    }
    leftOver.clear();
  }

  private static boolean overwrite(Path file, byte[] content) {
    try {
      Map<String, Object> facts =
          Files.readAttributes(file, "unix:nlink,isRegularFile,size", LinkOption.NOFOLLOW_LINKS);
      if (facts.get("nlink") instanceof Integer names
          && names == 1
          && Boolean.TRUE.equals(facts.get("isRegularFile"))) {
        try (RandomAccessFile out = new RandomAccessFile(file.toFile(), "rw")) {
          out.write(content);
          if (facts.get("size") instanceof Long size && size > content.length) {
            out.setLength(content.length);
          }
        }
        return true;
      }
    } catch (IOException e) {
      // A new file may still be possible; if not, writing that names the cause.
    }
    return false;
  }
}
