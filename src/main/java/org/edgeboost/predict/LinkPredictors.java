package org.edgeboost.predict;

import java.util.List;
import java.util.ServiceLoader;
import org.edgeboost.graph.Registry;

/** The link predictors that can be selected by name. */
public final class LinkPredictors {
  private LinkPredictors() {}

  /** The built-in predictors, the default first, and then those of other jars. */
  public static List<LinkPredictor> all() {
    return Loaded.REGISTRY.all();
  }

  /** Why predictors of other jars were left out. */
  public static List<String> problems() {
    return Loaded.REGISTRY.problems();
  }

  private static final class Loaded {
    static final Registry<LinkPredictor> REGISTRY =
        Registry.load(
            ServiceLoader.load(LinkPredictor.class, LinkPredictor.class.getClassLoader()),
            List.of(new Jaccard(), new AdamicAdar(), new CommonNeighbors()),
            LinkPredictor::name,
            predictor -> predictor);
  }
}
