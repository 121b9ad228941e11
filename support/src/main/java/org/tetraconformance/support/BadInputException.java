package org.tetraconformance.support;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;

/** Something that the user gave is wrong. Each problem is one plain line that names its cause. */
public final class BadInputException extends RuntimeException {
  private final List<String> problems;

  public BadInputException(String problem) {
    this(List.of(problem));
  }

  public BadInputException(List<String> problems) {
    super(String.join("\n", problems));
    this.problems = List.copyOf(problems);
  }

  /** Says why a file could not be used, in words rather than by an exception's name. */
  public static BadInputException of(String action, Path file, IOException cause) {
    String why;
    if (cause instanceof NoSuchFileException) {
      why = "no such file";
    } else if (cause instanceof AccessDeniedException) {
      why = "permission denied";
    } else if (cause instanceof FileAlreadyExistsException inTheWay) {
      why = inTheWay.getFile() + " is in the way";
    } else if (cause instanceof FileSystemException other && other.getReason() != null) {
      why = other.getReason();
    } else {
      why = String.valueOf(cause.getMessage());
    }
    return new BadInputException("cannot " + action + " " + file + ": " + why);
  }

  public List<String> problems() {
    return problems;
  }
}
