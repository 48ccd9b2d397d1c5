package org.edgeboost.neo4j.internal.read;

/** Takes an edge between two nodes, which are numbered by rising id. */
@FunctionalInterface
public interface EdgeVisitor {
  void visit(int source, int target, String type, double weight);
}
