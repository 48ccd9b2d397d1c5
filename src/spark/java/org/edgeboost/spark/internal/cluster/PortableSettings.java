package org.edgeboost.spark.internal.cluster;

import java.io.Serializable;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.edgeboost.Settings;
import org.edgeboost.detect.CommunityDetector;
import org.edgeboost.detect.Detectors;
import org.edgeboost.detect.Tuning;
import org.edgeboost.internal.iteration.IterationSettings;
import org.edgeboost.predict.LinkPredictor;
import org.edgeboost.predict.LinkPredictors;
import org.jspecify.annotations.Nullable;

/**
 * {@link IterationSettings} on their way to an executor, which finds the detector and the link
 * predictor by their names. Kryo cannot read a record.
 */
public final class PortableSettings implements Serializable {
  private static final long serialVersionUID = 1;

  private final String predictor;
  private final double imputationRatio;
  private final boolean asInPaper;
  private final String detector;
  private final @Nullable Double gamma;
  private final int maxLevels;
  private final int maxIterations;
  private final double tolerance;
  private final long randomSeed;

  PortableSettings(IterationSettings settings) {
    Tuning tuning = settings.tuning();
    predictor = settings.predictor().name();
    imputationRatio = settings.imputationRatio();
    asInPaper = settings.asInPaper();
    detector = settings.detector().name();
    gamma = boxed(tuning.gamma());
    maxLevels = tuning.maxLevels();
    maxIterations = tuning.maxIterations();
    tolerance = tuning.tolerance();
    randomSeed = settings.randomSeed();
  }

  /** Refuses a detector or predictor for which an executor would find nothing, or another. */
  public static void check(Settings settings) {
    CommunityDetector detector = settings.detector();
    if (!Detectors.isBuiltIn(detector) && !Detectors.all().contains(detector)) {
      throw unlisted("detector", detector.name(), "Detectors");
    }
    LinkPredictor predictor = settings.linkPredictor();
    // An instance with fields could score otherwise than the one that an executor makes.
    boolean listed =
        LinkPredictors.all().stream()
            .anyMatch(
                known ->
                    known.equals(predictor)
                        || (known.getClass() == predictor.getClass() && isBuiltIn(predictor)));
    if (!listed) {
      throw unlisted("link predictor", predictor.name(), "LinkPredictors");
    }
  }

  private static boolean isBuiltIn(LinkPredictor predictor) {
    return predictor.getClass().getPackageName().equals(LinkPredictor.class.getPackageName());
  }

  private static IllegalArgumentException unlisted(String kind, String name, String registry) {
    return new IllegalArgumentException(
        ("The executors cannot make the %s '%s'. List its class for Java's ServiceLoader, pass its"
                + " jar with --jars, and take it from %s.all().")
            .formatted(kind, name, registry));
  }

  IterationSettings resolve() {
    return new IterationSettings(
        named(predictor, LinkPredictors.all(), LinkPredictor::name),
        imputationRatio,
        asInPaper,
        named(detector, Detectors.all(), CommunityDetector::name),
        new Tuning(unboxed(gamma), maxLevels, maxIterations, tolerance),
        randomSeed);
  }

  private static <T> T named(String name, List<T> known, Function<T, String> nameOf) {
    return known.stream()
        .filter(one -> nameOf.apply(one).equals(name))
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "An executor lacks the plug-in '" + name + "'. Pass its jar with --jars."));
  }

  /** An optional cannot be serialised. */
  static @Nullable Double boxed(OptionalDouble value) {
    return value.isPresent() ? value.getAsDouble() : null;
  }

  static OptionalDouble unboxed(@Nullable Double value) {
    return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
  }
}
