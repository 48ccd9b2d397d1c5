package org.edgeboost.neo4j;

import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.Monitor;
import org.edgeboost.neo4j.gds.Projection;
import org.edgeboost.neo4j.gds.Projections;
import org.edgeboost.neo4j.gds.Selection;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Transaction;

/** A GDS projection as the input. */
record ProjectedInput(Projection projection, boolean isWeighted, Monitor monitor) implements Input {

  static ProjectedInput open(Projections catalog, Configuration given, Monitor monitor) {
    Selection selection =
        new Selection(
            given.get(Keys.NODE_LABELS),
            given.get(Keys.RELATIONSHIP_TYPES),
            given.outputType().map(Set::of).orElse(Set.of()),
            given.find(Keys.WEIGHT_PROPERTY).orElse(null),
            given.find(Keys.DEFAULT_WEIGHT).map(OptionalDouble::of).orElse(OptionalDouble.empty()),
            given.find(Keys.SEED_PROPERTY).orElse(null));
    String name = given.projection().orElseThrow();
    Projection projection = catalog.open(name, selection);
    if (given.operation().writesToDatabase() && !projection.isBackedByDatabase()) {
      throw Wording.refusal(
          "The nodes of the projection %s are not those of the database, so nothing can be"
              + " written to them. Call edgeboost.mutate or edgeboost.stream.",
          Wording.show(name));
    }
    return new ProjectedInput(projection, given.has(Keys.WEIGHT_PROPERTY), monitor);
  }

  @Override
  public long[] nodeIds() {
    return projection.nodeIds(monitor);
  }

  @Override
  public long storedNodeCount() {
    return projection.storedNodeCount();
  }

  @Override
  public long relationshipCount() {
    return projection.relationshipCount(monitor);
  }

  @Override
  public Graph read() {
    return projection.read(monitor);
  }

  @Override
  public List<String> skippedTypes() {
    return projection.skippedTypes();
  }

  @Override
  public long[] seeds() {
    return projection.seeds(monitor);
  }

  @Override
  public @Nullable Node node(Transaction transaction, long nodeId) {
    Node node = projection.isBackedByDatabase() ? Entities.node(transaction, nodeId) : null;
    return node != null && projection.isCurrent(nodeId, node) ? node : null;
  }
}
