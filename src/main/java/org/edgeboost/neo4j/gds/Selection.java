package org.edgeboost.neo4j.gds;

import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The part of a projection that a call reads.
 *
 * @param nodeLabels projected labels, or {@code *} for all
 * @param relationshipTypes projected types, or {@code *} for all
 * @param outputTypes what {@code *} leaves out, as it does the types that a {@link Mutation} added
 * @param defaultWeight for a weight that is missing, which is otherwise an error
 */
public record Selection(
    List<String> nodeLabels,
    List<String> relationshipTypes,
    Set<String> outputTypes,
    @Nullable String weightProperty,
    OptionalDouble defaultWeight,
    @Nullable String seedProperty) {
  /** The default type of the pairs, which {@code *} leaves out unless it is the only type. */
  public static final String DEFAULT_TYPE = "CO_COMMUNITY";
}
