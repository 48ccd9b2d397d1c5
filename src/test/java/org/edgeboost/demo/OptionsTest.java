package org.edgeboost.demo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.edgeboost.demo.internal.Refusal;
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
          nodes=n.csv                 | -Dnodes has no effect without -Dedges
          edge=e.csv                  | no option -Dedge. Did you mean -Dedges?
          Edges=e.csv                 | Did you mean -Dedges?
          egdes=e.csv                 | Did you mean -Dedges?
          file=e.csv                  | Did you mean -Dedges?
          output=o.csv                | Did you mean -Dout?
          conf={}                     | Did you mean -Dconfig?
          seperator=tab               | Did you mean -Dseparator?
          detector=leiden             | Did you mean -Dconfig="{detector: ...}"?
          config={detector:leiden}    | texts in quotes
          config={gamma:1+1}          | a map of plain values
          config={})RETURN(1          | a map of plain values
          config=null                 | a map of plain values
          config={gamma:1,GAMMA:2}    | the key gamma twice
          config={writeProperty:'id'} | would replace the nodes' names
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
  void leavesTheOptionsOfMavenAndJavaAlone() {
    assertThat(
            List.of(
                "quick", "skipTests", "test", "env", "file.encoding", "edges", "socksProxyHost"))
        .allMatch(name -> NearMiss.meant(name).isEmpty());
  }

  @Test
  void theUsersKeysReplaceTheDemosInAnyLetterCase() {
    Configuration configuration =
        Configuration.parse(
            "{TOPK: 3, gamma: .5, nodeLabels: ['Left', \"It's\"], relationshipWeightProperty: null}");

    assertThat(configuration.ofRun(true, false))
        .isEqualTo(
            Map.of(
                "topK",
                3L,
                "gamma",
                0.5,
                "nodeLabels",
                List.of("Left", "It's"),
                "relationshipTypes",
                List.of("KNOWS")));
    assertThat(configuration.ofTour(true, List.of("KNOWS")))
        .containsOnlyKeys("gamma", "nodeLabels", "relationshipTypes");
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
