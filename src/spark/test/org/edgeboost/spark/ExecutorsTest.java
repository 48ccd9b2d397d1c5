package org.edgeboost.spark;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.floor;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicBoolean;
import org.apache.spark.ExecutorLostFailure;
import org.apache.spark.SparkEnv;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerStageSubmitted;
import org.apache.spark.scheduler.SparkListenerTaskEnd;
import org.apache.spark.scheduler.SparkListenerTaskStart;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.storage.BlockId;
import org.apache.spark.storage.BlockManager;
import org.edgeboost.EdgeBoost;
import org.edgeboost.Result;
import org.edgeboost.Settings;
import org.edgeboost.spark.internal.cluster.SharedGraph;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.Timeout;
import scala.Tuple2;
import scala.jdk.javaapi.CollectionConverters;

/**
 * Two executors, each a JVM of its own. They use Kryo, since the tests of the job's jar use Java's
 * serialisation, and may return so little that the edges and the labels each take several jobs.
 */
@Timeout(300)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class ExecutorsTest {
  private static final Network NETWORK = Network.of(6_000, true);
  private static final Settings SETTINGS = Settings.builder().iterations(24).build();
  private static final Map<String, Long> PROCESSES = new HashMap<>();

  private static SparkSession spark;
  private static Result expected;

  private final Iterations iterations = new Iterations();

  @BeforeAll
  static void start() {
    spark =
        Sessions.on("local-cluster[2,1,600]")
            .config("spark.executor.memory", "600m")
            .config("spark.executor.extraClassPath", System.getProperty("java.class.path"))
            .config("spark.executor.extraJavaOptions", "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC")
            .config("spark.serializer", "org.apache.spark.serializer.KryoSerializer")
            .config("spark.driver.maxResultSize", "400k")
            .getOrCreate();
    expected = EdgeBoost.run(NETWORK.graph(), SETTINGS);
    while (PROCESSES.size() < 2) {
      JavaSparkContext.fromSparkContext(spark.sparkContext())
          .parallelize(Collections.nCopies(4, 0), 4)
          .mapToPair(
              any -> new Tuple2<>(SparkEnv.get().executorId(), ProcessHandle.current().pid()))
          .collect()
          .forEach(executor -> PROCESSES.put(executor._1(), executor._2()));
    }
  }

  @AfterAll
  static void stop() {
    spark.stop();
  }

  @BeforeEach
  void listen() {
    spark.sparkContext().addSparkListener(iterations);
  }

  @AfterEach
  void stopListening() {
    spark.sparkContext().removeSparkListener(iterations);
  }

  @Test
  @Order(1)
  void twoExecutorsGiveTheLibrarysResultFromOneBroadcast() throws TimeoutException {
    try (SparkResult result = EdgeBoostSpark.run(NETWORK.edges(), SETTINGS)) {
      assertThat(result.nodes().collectAsList()).isEqualTo(Network.nodesOf(expected));
      List<BlockId> afterEnsemble = broadcastGraphs();
      result.levels();
      assertThat(broadcastGraphs()).hasSize(1).isEqualTo(afterEnsemble);
    }

    assertThat(iterations.heard().finishedOn).isEqualTo(PROCESSES.keySet());
    assertThat(PROCESSES.values())
        .doesNotHaveDuplicates()
        .doesNotContain(ProcessHandle.current().pid());
  }

  @Test
  @Order(2)
  void theExecutorsKeepToWhatIsKnown() {
    Settings settings = Settings.builder().iterations(6).build();
    Known known = new Known(settings);
    try (SparkResult result =
        EdgeBoostSpark.run(known.edges(), known.nodes(), settings, Known.KEYS)) {
      assertThat(result.nodes().collectAsList()).isEqualTo(known.expected());
    }
  }

  @Test
  @Order(2)
  void aGraphThatDoesNotFitInAnExecutorIsRefusedBeforeAnyIteration() throws TimeoutException {
    Dataset<Row> edges =
        spark
            .range(500_000)
            .select(
                col("id").mod(10_000).as("source"),
                floor(col("id").divide(-10_000)).minus(1).as("target"));

    assertThatIllegalArgumentException()
        .isThrownBy(() -> EdgeBoostSpark.run(edges, Settings.builder().imputationRatio(10).build()))
        .withMessageMatching(
            ".* Each executor needs a heap of .* Set spark.executor.memory to \\d+m or more.")
        .withMessageNotContaining("spark.driver.memory");
    assertThat(iterations.heard().stages).isEmpty();
  }

  @Test
  @Order(3)
  void theResultIsTheSameWhereAnExecutorIsKilled() throws TimeoutException {
    iterations.killsOne.set(true);

    try (SparkResult result = EdgeBoostSpark.run(NETWORK.edges(), SETTINGS)) {
      assertThat(result.nodes().collectAsList()).isEqualTo(Network.nodesOf(expected));
    }
    assertThat(iterations.heard().lostOn).as("executors that died in an iteration").hasSize(1);
  }

  private static List<BlockId> broadcastGraphs() {
    BlockManager blocks = SparkEnv.get().blockManager();
    return CollectionConverters.asJava(blocks.getMatchingBlockIds(BlockId::isBroadcast)).stream()
        .filter(id -> !id.name().contains("piece"))
        .filter(
            id ->
                blocks
                    .getLocalValues(id)
                    .exists(found -> found.data().toList().exists(SharedGraph.class::isInstance)))
        .toList();
  }

  /** Hears where the iterations run, and can kill an executor as it starts on one. */
  private static final class Iterations extends SparkListener {
    final Map<Integer, Integer> stages = new ConcurrentHashMap<>();
    final Set<String> finishedOn = ConcurrentHashMap.newKeySet();
    final Set<String> lostOn = ConcurrentHashMap.newKeySet();
    final AtomicBoolean killsOne = new AtomicBoolean();

    Iterations heard() throws TimeoutException {
      spark.sparkContext().listenerBus().waitUntilEmpty(60_000);
      return this;
    }

    @Override
    public void onStageSubmitted(SparkListenerStageSubmitted event) {
      if (event.stageInfo().rddInfos().exists(rdd -> rdd.name().equals("EdgeBoost iterations"))) {
        stages.put(event.stageInfo().stageId(), event.stageInfo().numTasks());
      }
    }

    @Override
    public void onTaskStart(SparkListenerTaskStart event) {
      // With tasks to come, the executor has another should this one end before the signal.
      boolean midway =
          stages.getOrDefault(event.stageId(), 0) > 10 && event.taskInfo().index() == 2;
      if (midway && killsOne.getAndSet(false)) {
        long process = PROCESSES.get(event.taskInfo().executorId());
        ProcessHandle.of(process).orElseThrow().destroyForcibly();
      }
    }

    @Override
    public void onTaskEnd(SparkListenerTaskEnd event) {
      if (stages.containsKey(event.stageId())) {
        (event.reason() instanceof ExecutorLostFailure ? lostOn : finishedOn)
            .add(event.taskInfo().executorId());
      }
    }
  }
}
