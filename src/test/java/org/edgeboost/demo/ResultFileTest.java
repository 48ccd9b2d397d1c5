package org.edgeboost.demo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ResultFileTest {
  @TempDir Path folder;

  @Test
  void savesNodeCommunityAndConfidence() throws IOException {
    assertThat(saved(new Assignment("34", 0, 2 / 3.0), new Assignment("Lee, \"Ann\"", 1, 1)))
        .isEqualTo("node,community,confidence\n34,0,0.6667\n\"Lee, \"\"Ann\"\"\",1,1.0000\n");
  }

  @Test
  void marksTheEncodingWhereExcelNeedsIt() throws IOException {
    assertThat(saved(new Assignment("Zoë", 0, 0))).startsWith("\uFEFFnode,").contains("\"Zoë\"");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "=1+1",
        "+44 20",
        "-x",
        "@ann",
        "'quoted",
        "007",
        "1E5",
        "1.10",
        "3-4",
        "1/2",
        "12:30",
        "5%",
        "MARCH1",
        "Sept2",
        "TRUE",
        "123456789012",
        "2020-01-02T10:00"
      })
  void guardsWhatASpreadsheetWouldComputeOrConvert(String name) throws IOException {
    assertThat(saved(new Assignment(name, 0, 1))).contains("\n\"'" + name + "\",");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Ann", "May", "n17", "E5", "3M", "4f2a-9c", "a=b", "x;=1+1", "#java"})
  void leavesOtherNamesAlone(String name) throws IOException {
    assertThat(saved(new Assignment(name, 0, 1))).contains("\n\"" + name + "\",");
  }

  @Test
  void refusesAPlaceThatCannotTakeTheResult() throws IOException {
    Path edges = Files.writeString(folder.resolve("edges.csv"), "1,2\n");

    assertThatThrownBy(() -> ResultFile.requireWritable(folder.resolve("./edges.csv"), edges))
        .hasMessageContaining("would replace a file that is read");
    assertThatThrownBy(() -> ResultFile.requireWritable(folder, edges))
        .hasMessageContaining("is a folder");
    assertThatThrownBy(() -> ResultFile.requireWritable(folder.resolve("no/out.csv"), edges))
        .hasMessageContaining("there is no folder");
  }

  private String saved(Assignment... rows) throws IOException {
    Path file = folder.resolve("out.csv");
    ResultFile.write(file, List.of(rows));
    return Files.readString(file);
  }
}
