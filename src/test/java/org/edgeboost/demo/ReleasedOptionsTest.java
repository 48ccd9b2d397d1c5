package org.edgeboost.demo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNoException;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.edgeboost.released.Released;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Commands that were written for a release's demo still run. */
class ReleasedOptionsTest {
  static List<String> commands() {
    return Released.lines("demo.txt");
  }

  @ParameterizedTest
  @MethodSource("commands")
  void everyOptionIsStillPassedOnAndTaken(String command) {
    Map<String, String> given =
        Stream.of(command.split(" "))
            .map(option -> option.split("="))
            .collect(Collectors.toMap(option -> option[0], option -> option[1]));

    assertThat(Options.NAMES).containsAll(given.keySet());
    assertThatNoException().isThrownBy(() -> Options.of(given));
  }
}
