package org.tetraconformance.api;

/** Opens adapters for {@code --iut NAME} or {@code --iut NAME:ARGUMENT}. Found by ServiceLoader. */
public interface AdapterProvider {
  String name();

  /**
   * Opens one connection.
   *
   * @param argument what follows the colon, or nothing
   * @throws IllegalArgumentException if the argument is wrong
   * @throws LinkException if the IUT cannot be reached
   */
  Adapter open(String argument, Declaration declaration);
}
