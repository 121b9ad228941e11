package org.tetraconformance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.tetraconformance.pics.Pics;
import org.tetraconformance.pics.Proforma;

class ProfilesTest {
  static List<Path> profiles() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("profiles"))) {
      return files.sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("profiles")
  void everyProfilePassesTheReview(Path profile) {
    assertThat(Pics.read(profile).rows()).hasSameSizeAs(Proforma.standard().itemNames());
  }

  @Test
  void theBuiltInReferenceIsTheProfileOfThatName() {
    assertThat(Pics.reference().hash())
        .isEqualTo(Pics.read(Path.of("profiles/reference.yaml")).hash());
  }
}
