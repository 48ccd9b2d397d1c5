/**
 * What users call from Cypher. A {@link org.edgeboost.neo4j.ProcedureCall} is a straight line:
 * configure, read, compute, deliver.
 *
 * <p>Neo4j shows the user the class and the message of an exception's root cause. So a refusal is a
 * plain {@link IllegalArgumentException} or {@link IllegalStateException} without a cause.
 *
 * <p>The public classes are public only because Neo4j requires it. They are no Java API.
 */
@NullMarked
package org.edgeboost.neo4j;

import org.jspecify.annotations.NullMarked;
