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
 * @param skippedTypes what {@code *} leaves out, besides the types that a {@link Mutation} added
 * @param defaultWeight for a weight that is missing, which is otherwise an error
 */
public record Selection(
    List<String> nodeLabels,
    List<String> relationshipTypes,
    Set<String> skippedTypes,
    @Nullable String weightProperty,
    OptionalDouble defaultWeight,
    @Nullable String seedProperty) {}
