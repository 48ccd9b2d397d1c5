package org.edgeboost;

import java.util.Collections;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.TreeMap;
import org.edgeboost.detect.CommunityDetector;
import org.edgeboost.detect.Detectors;
import org.edgeboost.detect.Tuning;
import org.edgeboost.internal.Internal;
import org.edgeboost.internal.features.Metric;
import org.edgeboost.predict.LinkPredictor;
import org.edgeboost.predict.LinkPredictors;
import org.jspecify.annotations.Nullable;

/** The immutable settings of a run. Each has the name and the default of the procedures' key. */
public final class Settings {
  /** The most imputed graphs. */
  public static final int MAX_ITERATIONS = 10_000;

  /** The highest {@link #imputationRatio}. */
  public static final double MAX_IMPUTATION_RATIO = 10;

  /** The {@link #featureWeight} where none is set. */
  public static final double DEFAULT_FEATURE_WEIGHT = 0.4;

  /** The highest {@link #featureWeight}. */
  public static final double MAX_FEATURE_WEIGHT = 100;

  /** A copy of the builder, which nobody else holds. */
  private final Builder values;

  private final Consensus consensus;

  private Settings(Builder builder, Consensus consensus) {
    this.values = builder.copy();
    this.consensus = consensus;
  }

  /** Louvain on 50 graphs imputed by Jaccard, with the auto consensus. */
  public static Settings defaults() {
    return builder().build();
  }

  /** Starts from the defaults. */
  public static Builder builder() {
    return new Builder();
  }

  /** Starts from these settings. */
  public Builder toBuilder() {
    return values.copy();
  }

  /** What partitions each imputed graph. */
  public CommunityDetector detector() {
    return values.detector;
  }

  /** What scores the missing edges. */
  public LinkPredictor linkPredictor() {
    return values.linkPredictor;
  }

  /** The resolution and the bounds of each run of the detector. */
  public Tuning tuning() {
    return values.tuning;
  }

  /** T, the number of imputed graphs. */
  public int iterations() {
    return values.iterations;
  }

  /** The most edges that an iteration adds, as a share of the observed ones. */
  public double imputationRatio() {
    return values.imputationRatio;
  }

  /**
   * How much {@link NodeFeatures} count, where the edges count 1. Where it is empty they count
   * {@link #DEFAULT_FEATURE_WEIGHT}, and those that say nothing of the edges are left out.
   */
  public OptionalDouble featureWeight() {
    return values.featureWeight;
  }

  /** How some of the {@link NodeFeatures} are compared. For the others, a run chooses. */
  public Map<String, String> featureMetrics() {
    return values.featureMetrics;
  }

  /**
   * What multiplies the weights of each type of {@link Knowledge}. A type that is not named weighs
   * 1. Where it is absent, the weights are fitted to any examples.
   */
  public Optional<Map<String, Double>> relationshipTypeWeights() {
    return Optional.ofNullable(values.relationshipTypeWeights);
  }

  /** Where present, iterations stop once four more move the mean edge's weight by less. */
  public OptionalDouble ensembleTolerance() {
    return values.ensembleTolerance;
  }

  /** {@link Consensus#AUTO}, {@link Consensus#MEDIAN} or {@link Consensus#THRESHOLD}. */
  public Consensus consensus() {
    return consensus;
  }

  /** The threshold of the threshold consensus; empty where the score chooses it. */
  public OptionalDouble threshold() {
    return values.threshold;
  }

  /** Whether single nodes join a core. */
  public boolean attachStrays() {
    return values.attachStrays;
  }

  /** Where present, larger communities are split. */
  public OptionalInt maxCommunitySize() {
    return values.maxCommunitySize;
  }

  /** Where present, the number of communities in components with 1% of the nodes or more. */
  public OptionalInt communityCount() {
    return values.communityCount;
  }

  /** A community of fewer nodes joins its closest neighbour. At 1, none does. */
  public int mergeCommunitiesBelow() {
    return values.mergeCommunitiesBelow;
  }

  /** A level whose mean stability is lower is left out, unless it is the result. */
  public double minStability() {
    return values.minStability;
  }

  /** The caller shows and stores no smaller community, so the levels are judged without them. */
  @Internal
  public int leastShownSize() {
    return values.leastShownSize;
  }

  /** Where present, a node with more neighbours is read as having no edges. */
  public OptionalInt maxDegree() {
    return values.maxDegree;
  }

  /** The same graph and seed give the same result. */
  public long randomSeed() {
    return values.randomSeed;
  }

  /** The most threads, which change nothing in the result. */
  public int concurrency() {
    return values.concurrency;
  }

  /** Collects settings. A bad value is refused by an {@link IllegalArgumentException}. */
  public static final class Builder implements Cloneable {
    private CommunityDetector detector = Detectors.all().get(0);
    private LinkPredictor linkPredictor = LinkPredictors.all().get(0);
    private Tuning tuning = Tuning.DEFAULT;
    private int iterations = 50;
    private double imputationRatio = 1;
    private OptionalDouble featureWeight = OptionalDouble.empty();
    private @Nullable Map<String, Double> relationshipTypeWeights;
    private Map<String, String> featureMetrics = Map.of();
    private OptionalDouble ensembleTolerance = OptionalDouble.empty();
    private @Nullable Consensus consensus;
    private OptionalDouble threshold = OptionalDouble.empty();
    private boolean attachStrays = true;
    private OptionalInt maxCommunitySize = OptionalInt.empty();
    private OptionalInt communityCount = OptionalInt.empty();
    private int mergeCommunitiesBelow = 1;
    private double minStability;
    private int leastShownSize = 1;
    private OptionalInt maxDegree = OptionalInt.empty();
    private long randomSeed = 42;
    private int concurrency = Math.min(4, Runtime.getRuntime().availableProcessors());

    private Builder() {}

    private Builder copy() {
      try {
        return (Builder) clone();
      } catch (CloneNotSupportedException impossible) {
        throw new AssertionError(impossible);
      }
    }

    /** One of {@link Detectors#all}, or the caller's own. */
    public Builder detector(CommunityDetector value) {
      detector = Detectors.checked(value);
      return this;
    }

    /** One of {@link LinkPredictors#all}, or the caller's own. */
    public Builder linkPredictor(LinkPredictor value) {
      linkPredictor = value;
      return this;
    }

    /** The bounds of each run of the detector, and a resolution, which implies the median. */
    public Builder tuning(Tuning value) {
      tuning = value;
      return this;
    }

    /** From 1 to 10,000. */
    public Builder iterations(int value) {
      require(value >= 1 && value <= MAX_ITERATIONS, "iterations", "from 1 to 10000", value);
      iterations = value;
      return this;
    }

    /** From 0 to 10. */
    public Builder imputationRatio(double value) {
      require(
          value >= 0 && value <= MAX_IMPUTATION_RATIO, "imputationRatio", "from 0 to 10", value);
      imputationRatio = value;
      return this;
    }

    /** From 0 to 100. */
    public Builder featureWeight(double value) {
      require(value >= 0 && value <= MAX_FEATURE_WEIGHT, "featureWeight", "from 0 to 100", value);
      featureWeight = OptionalDouble.of(value);
      return this;
    }

    /** For a property's name, one of euclidean, scaled, cosine, category and tags. */
    public Builder featureMetrics(Map<String, String> value) {
      String range = "'" + String.join("' or '", Metric.words()) + "'";
      value
          .values()
          .forEach(one -> require(Metric.named(one).isPresent(), "featureMetrics", range, one));
      featureMetrics = Collections.unmodifiableMap(new TreeMap<>(value));
      return this;
    }

    /** Each finite, and 0 or more. */
    public Builder relationshipTypeWeights(Map<String, Double> value) {
      value
          .values()
          .forEach(
              one ->
                  require(
                      Double.isFinite(one) && one >= 0,
                      "relationshipTypeWeights",
                      "finite numbers of 0 or more",
                      one));
      relationshipTypeWeights = Collections.unmodifiableMap(new TreeMap<>(value));
      return this;
    }

    /** Above 0, and at most 1. */
    public Builder ensembleTolerance(double value) {
      require(value > 0 && value <= 1, "ensembleTolerance", "above 0 and at most 1", value);
      ensembleTolerance = OptionalDouble.of(value);
      return this;
    }

    /** {@link Consensus#AUTO}, {@link Consensus#MEDIAN} or {@link Consensus#THRESHOLD}. */
    public Builder consensus(Consensus value) {
      require(
          value != Consensus.REWEIGHTED,
          "consensus",
          "'auto', 'median' or 'threshold'",
          "'reweighted'");
      consensus = value;
      return this;
    }

    /** Above 0, and at most 1. Implies the threshold consensus. */
    public Builder threshold(double value) {
      require(value > 0 && value <= 1, "threshold", "above 0 and at most 1", value);
      threshold = OptionalDouble.of(value);
      return this;
    }

    /** False implies the threshold consensus. */
    public Builder attachStrays(boolean value) {
      attachStrays = value;
      return this;
    }

    /** 1 or more. Contradicts {@link #communityCount}. */
    public Builder maxCommunitySize(int value) {
      require(value >= 1, "maxCommunitySize", "1 or more", value);
      maxCommunitySize = OptionalInt.of(value);
      return this;
    }

    /** 1 or more. A run refuses a number that its graph cannot have. */
    public Builder communityCount(int value) {
      require(value >= 1, "communityCount", "1 or more", value);
      communityCount = OptionalInt.of(value);
      return this;
    }

    /** 1 or more. It stands for {@code minCommunitySize} with {@code mergeSmallCommunities}. */
    public Builder mergeCommunitiesBelow(int value) {
      require(value >= 1, "mergeCommunitiesBelow", "1 or more", value);
      mergeCommunitiesBelow = value;
      return this;
    }

    /** From 0 to 1. */
    public Builder minStability(double value) {
      require(value >= 0 && value <= 1, "minStability", "from 0 to 1", value);
      minStability = value;
      return this;
    }

    /** It stands for {@code minCommunitySize}. */
    @Internal
    public Builder leastShownSize(int value) {
      leastShownSize = value;
      return this;
    }

    /** 1 or more. */
    public Builder maxDegree(int value) {
      require(value >= 1, "maxDegree", "1 or more", value);
      maxDegree = OptionalInt.of(value);
      return this;
    }

    /** Any number. */
    public Builder randomSeed(long value) {
      randomSeed = value;
      return this;
    }

    /** 1 or more. Threads never outnumber the processors. */
    public Builder concurrency(int value) {
      require(value >= 1, "concurrency", "1 or more", value);
      concurrency = value;
      return this;
    }

    /** Refuses settings that contradict each other. */
    public Settings build() {
      if (maxCommunitySize.isPresent() && communityCount.isPresent()) {
        throw new IllegalArgumentException(
            "`communityCount` contradicts `maxCommunitySize`. Leave out one of them.");
      }
      if (threshold.isEmpty() && attachStrays) {
        Consensus implied = tuning.gamma().isPresent() ? Consensus.MEDIAN : Consensus.AUTO;
        return new Settings(this, consensus == null ? implied : consensus);
      }
      if (consensus != null && consensus != Consensus.THRESHOLD) {
        throw new IllegalArgumentException(
            "`%s` implies `consensus: 'threshold'`, and contradicts '%s'. Leave out one of them."
                .formatted(
                    threshold.isPresent() ? "threshold" : "attachStrays: false",
                    consensus.name().toLowerCase(Locale.ROOT)));
      }
      return new Settings(this, Consensus.THRESHOLD);
    }

    private static void require(boolean holds, String key, String range, Object value) {
      if (!holds) {
        throw new IllegalArgumentException("`%s` must be %s, not %s.".formatted(key, range, value));
      }
    }
  }
}
