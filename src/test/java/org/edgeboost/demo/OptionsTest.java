package org.edgeboost.demo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OptionsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          edges=true                  | -Dedges needs a file
          header=true                 | -Dheader has no effect without -Dedges
          httpPort=80                 | -DhttpPort has no effect without -Dbrowser
          browser=firefox             | -Dbrowser is "firefox", but must be true or false
          browser=true boltPort=70000 | -DboltPort is "70000", but must be a port
          browser=true boltPort=17474 | both 17474
          edges=e charset=klingon     | -Dcharset is "klingon"
          edges=e separator=:         | tab, semicolon, pipe, comma, space
          edges=e columns=1           | -Dcolumns is "1"
          """)
  void namesAWrongOption(String options, String message) {
    Map<String, String> given =
        Arrays.stream(options.split(" "))
            .collect(Collectors.toMap(one -> one.split("=")[0], one -> one.split("=")[1]));

    assertThatThrownBy(() -> Options.of(given))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining(message);
  }

  @Test
  void expandsTheTildeThatTheShellLeft() {
    assertThat(Options.of(Map.of("out", "~/out.csv")).out())
        .isEqualTo(Path.of(System.getProperty("user.home"), "out.csv"));
  }

  @Test
  void namesAPortThatIsTaken() throws IOException {
    try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"))) {
      assertThatThrownBy(() -> Browser.on(0, taken.getLocalPort()))
          .isInstanceOf(Refusal.class)
          .hasMessageContainingAll("Port " + taken.getLocalPort(), "-DboltPort");
    }
  }
}
