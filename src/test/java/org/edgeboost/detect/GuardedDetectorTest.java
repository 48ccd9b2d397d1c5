package org.edgeboost.detect;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import org.edgeboost.graph.Cancelled;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.GraphBuilder;
import org.edgeboost.graph.Monitor;
import org.edgeboost.graph.Partition;
import org.edgeboost.graph.Registry;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Public, as are its providers, because {@link java.util.ServiceLoader} makes them. */
public class GuardedDetectorTest {
  private static final Graph TWO_EDGES = new GraphBuilder(5).addEdge(0, 2).addEdge(1, 3).build();

  @TempDir Path folder;

  /** Answers as it is told to. */
  static class Scripted implements CommunityDetector {
    private final String name;
    private final Supplier<Partition> answer;

    Scripted(String name, Supplier<Partition> answer) {
      this.name = name;
      this.answer = answer;
    }

    Scripted(String name) {
      this(name, () -> Partition.of(0, 0, 0, 0, 0));
    }

    @Override
    public String name() {
      return name;
    }

    @Override
    public Partition detect(Graph graph, Tuning tuning, RandomGenerator random, Monitor monitor) {
      return answer.get();
    }
  }

  /** A sound provider. */
  public static class Sound extends Scripted {
    public Sound() {
      super("sound");
    }
  }

  /** Claims the name of {@link Sound}. */
  public static class Twin extends Scripted {
    public Twin() {
      super("SOUND");
    }
  }

  /** Claims a built-in name. */
  public static class Usurper extends Scripted {
    public Usurper() {
      super("Louvain");
    }
  }

  /** Has no name. */
  public static class Nameless extends Scripted {
    public Nameless() {
      super(null);
    }
  }

  /** Cannot be made. */
  public static class Broken extends Scripted {
    public Broken() {
      super("broken");
      throw new IllegalStateException("no licence file");
    }
  }

  @Test
  void faultyProvidersAreLeftOutWithTheirReasonsAndTheOthersStay() throws IOException {
    Registry<CommunityDetector> registry =
        load(
            "com.example.Absent",
            Broken.class.getName(),
            Usurper.class.getName(),
            Nameless.class.getName(),
            Sound.class.getName());

    assertThat(registry.all()).hasSize(9).first().isInstanceOf(Louvain.class);
    assertThat(registry.all().get(8).name()).isEqualTo("sound");
    assertThat(registry.problems()).hasSize(4);
    assertThat(String.join(" ", registry.problems()))
        .contains("com.example.Absent", "no licence file", "'Louvain' is built in", "has no name");
  }

  @Test
  void neitherOfTwoProvidersWithOneNameWins() throws IOException {
    Registry<CommunityDetector> registry = load(Sound.class.getName(), Twin.class.getName());
    assertThat(registry.all()).hasSize(8);
    assertThat(registry.problems()).singleElement().asString().contains("is not unique", "Twin");
  }

  @Test
  void aCommunityThatSpansComponentsIsSplit() {
    assertThat(detect(() -> Partition.of(0, 0, 0, 1, 0), Monitor.NONE))
        .isEqualTo(Partition.of(0, 1, 0, 2, 3));
  }

  @Test
  void aWrongAnswerOrAFailureIsReportedUnderTheDetectorsName() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> detect(() -> Partition.of(0), Monitor.NONE))
        .withMessageContainingAll("'mine'", "for 1 nodes", "has 5");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> detect(() -> null, Monitor.NONE))
        .withMessageContainingAll("'mine'", "null");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> detect(() -> Partition.of(Integer.parseInt("x")), Monitor.NONE))
        .withMessageContainingAll("'mine' failed", "\"x\"")
        .withNoCause();
  }

  @Test
  void aCancellationIsNotBlamedOnTheDetector() {
    Monitor cancelled = new Cancelled();
    Supplier<Partition> polite =
        () -> {
          cancelled.checkCancelled();
          return Partition.of();
        };
    assertThatThrownBy(() -> detect(polite, cancelled)).isInstanceOf(CancellationException.class);
  }

  private static Partition detect(Supplier<Partition> answer, Monitor monitor) {
    return new GuardedDetector(new Scripted("mine", answer))
        .detect(TWO_EDGES, Tuning.DEFAULT, new Random(1), monitor);
  }

  private Registry<CommunityDetector> load(String... providers) throws IOException {
    Path services = Files.createDirectories(folder.resolve("META-INF/services"));
    Files.write(services.resolve(CommunityDetector.class.getName()), List.of(providers));
    URL[] path = {folder.toUri().toURL()};
    try (URLClassLoader loader = new URLClassLoader(path, getClass().getClassLoader())) {
      return Detectors.load(loader);
    }
  }
}
