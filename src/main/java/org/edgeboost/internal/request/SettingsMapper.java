package org.edgeboost.internal.request;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import org.edgeboost.Consensus;
import org.edgeboost.Result;
import org.edgeboost.Settings;
import org.edgeboost.detect.CommunityDetector;
import org.edgeboost.detect.Detectors;
import org.edgeboost.detect.Leiden;
import org.edgeboost.detect.Tuning;

/** Translates the keys of the method into the library's settings, and back. */
public final class SettingsMapper {
  private SettingsMapper() {}

  static Settings settings(Configuration given) {
    Settings.Builder settings = Settings.builder();
    CommunityDetector detector =
        given.find(Keys.DETECTOR).orElseGet(() -> Settings.defaults().detector());
    settings.detector(detector).tuning(tuning(given, detector));
    given.find(Keys.LINK_PREDICTOR).ifPresent(settings::linkPredictor);
    given.find(Keys.ITERATIONS).map(Long::intValue).ifPresent(settings::iterations);
    given.find(Keys.ENSEMBLE_TOLERANCE).ifPresent(settings::ensembleTolerance);
    given.find(Keys.IMPUTATION_RATIO).ifPresent(settings::imputationRatio);
    given.find(Keys.FEATURE_WEIGHT).ifPresent(settings::featureWeight);
    given.find(Keys.CONSENSUS).ifPresent(settings::consensus);
    given.find(Keys.THRESHOLD).ifPresent(settings::threshold);
    given.find(Keys.ATTACH_STRAYS).ifPresent(settings::attachStrays);
    given.find(Keys.RANDOM_SEED).ifPresent(settings::randomSeed);
    given.find(Keys.CONCURRENCY).ifPresent(settings::concurrency);
    given.find(Keys.MAX_COMMUNITY_SIZE).ifPresent(settings::maxCommunitySize);
    given.find(Keys.COMMUNITY_COUNT).ifPresent(settings::communityCount);
    given.find(Keys.MAX_DEGREE).ifPresent(settings::maxDegree);
    return settings.build();
  }

  private static Tuning tuning(Configuration given, CommunityDetector detector) {
    for (Tuning.Key part : Tuning.Key.values()) {
      if (given.has(keyOf(part)) && !detector.tuningKeys().contains(part)) {
        List<String> readers =
            Detectors.all().stream()
                .filter(other -> other.tuningKeys().contains(part))
                .map(other -> Messages.show(other.name()))
                .toList();
        throw Messages.refusal(
            "The detector %s would ignore %s. Remove it, or set %s to %s.",
            Messages.show(detector.name()),
            keyOf(part),
            Keys.DETECTOR,
            Messages.alternatives(readers));
      }
    }
    if (given.has(Keys.THETA) && !(detector instanceof Leiden)) {
      throw Messages.refusal(
          "The detector %s would ignore %s. Remove it, or set %s to 'leiden'.",
          Messages.show(detector.name()), Keys.THETA, Keys.DETECTOR);
    }
    return new Tuning(
        given.find(Keys.GAMMA).map(OptionalDouble::of).orElse(Tuning.DEFAULT.gamma()),
        given.find(Keys.MAX_LEVELS).orElse(Tuning.DEFAULT.maxLevels()),
        given.find(Keys.MAX_ITERATIONS).orElse(Tuning.DEFAULT.maxIterations()),
        given.find(Keys.TOLERANCE).orElse(Tuning.DEFAULT.tolerance()));
  }

  private static Key<?> keyOf(Tuning.Key part) {
    return switch (part) {
      case GAMMA -> Keys.GAMMA;
      case MAX_LEVELS -> Keys.MAX_LEVELS;
      case MAX_ITERATIONS -> Keys.MAX_ITERATIONS;
      case TOLERANCE -> Keys.TOLERANCE;
    };
  }

  /** The Cypher values of what the library has filled in, such as a default or a density. */
  static Map<Key<?>, Object> inForce(Settings settings, Tuning prepared) {
    Map<Key<?>, Object> values = new HashMap<>();
    values.put(Keys.LINK_PREDICTOR, settings.linkPredictor().name());
    values.put(Keys.DETECTOR, settings.detector().name());
    prepared.gamma().ifPresent(gamma -> values.put(Keys.GAMMA, gamma));
    values.put(Keys.ITERATIONS, settings.iterations());
    values.put(Keys.IMPUTATION_RATIO, settings.imputationRatio());
    values.put(Keys.CONSENSUS, nameOf(settings.consensus()));
    values.put(Keys.ATTACH_STRAYS, settings.attachStrays());
    values.put(Keys.RANDOM_SEED, settings.randomSeed());
    values.put(Keys.CONCURRENCY, settings.concurrency());
    return values;
  }

  /** Passing these back uses the same features, though a given weight skips their test. */
  static Map<Key<?>, Object> featuresInForce(List<String> named, Result result) {
    List<String> used =
        named.stream().filter(name -> !result.leftOutFeatures().contains(name)).toList();
    return Map.of(
        Keys.FEATURE_PROPERTIES,
        used.isEmpty() ? named : used,
        Keys.FEATURE_WEIGHT,
        result.featureWeight());
  }

  public static String nameOf(Consensus consensus) {
    return consensus.name().toLowerCase(Locale.ROOT);
  }
}
