package org.edgeboost.neo4j.gds;

import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.edgeboost.graph.Monitor;
import org.edgeboost.internal.request.Configuration;
import org.edgeboost.internal.request.Messages;
import org.edgeboost.neo4j.gds.OptionalGds.Caller;
import org.edgeboost.neo4j.internal.read.Adjacency;
import org.neo4j.gds.api.DatabaseId;
import org.neo4j.gds.core.loading.CatalogRequest;
import org.neo4j.gds.core.loading.GraphNotFoundException;
import org.neo4j.gds.core.loading.GraphStoreCatalog;
import org.neo4j.gds.core.loading.GraphStoreCatalogEntry;
import org.neo4j.graphdb.Transaction;

/** Looks a name up in GDS's catalog, which decides who may reach what. */
final class Catalog {
  private Catalog() {}

  static Projection open(
      Caller caller, String name, Transaction transaction, Configuration given, Monitor monitor) {
    GraphStoreCatalogEntry entry = entry(caller, name);
    BitSet tree = ProjectedTree.nodes(entry.graphStore(), transaction, monitor);
    return new StoredProjection(
        new ResolvedSelection(name, entry.graphStore(), tree, given),
        new SourceLabels(entry.config()),
        monitor);
  }

  /**
   * Empty where a type is directed, so that a node's row lacks the relationships that end there.
   */
  static Optional<Adjacency> adjacency(
      Caller caller, String name, Transaction transaction, Configuration given, Monitor monitor) {
    GraphStoreCatalogEntry entry = entry(caller, name);
    ResolvedSelection selection =
        new ResolvedSelection(name, entry.graphStore(), new BitSet(), given);
    SourceLabels labels = new SourceLabels(entry.config());
    return selection.types.stream().allMatch(selection::isUndirected)
        ? Optional.of(new ProjectedAdjacency(selection, labels, transaction, monitor))
        : Optional.empty();
  }

  private static GraphStoreCatalogEntry entry(Caller caller, String name) {
    CatalogRequest request =
        caller.admin()
            ? CatalogRequest.ofAdmin(caller.user(), Optional.empty(), caller.database())
            : CatalogRequest.of(caller.user(), caller.database());
    try {
      return GraphStoreCatalog.get(request, name);
    } catch (GraphNotFoundException e) {
      throw unknown(caller, name);
    } catch (IllegalArgumentException e) {
      // GDS's own message would lead to its key `username`, which we lack.
      throw Collections.frequency(visibleNames(caller), name) < 2
          ? e
          : Messages.refusal(
              "Several other users have a projection '%s'. Call as its owner, or project the graph"
                  + " yourself.",
              name);
    }
  }

  private static IllegalArgumentException unknown(Caller caller, String name) {
    List<String> known = visibleNames(caller);
    String advice =
        known.isEmpty()
            ? "Graph Data Science holds none of yours there, and a restart drops them. Make one with gds.graph.project, or "
                + OptionalGds.WITHOUT_GDS
            : Messages.suggest(name, known);
    return Messages.refusal(
        "There is no projection '%s' on the database '%s'. %s", name, caller.database(), advice);
  }

  private static List<String> visibleNames(Caller caller) {
    Collection<GraphStoreCatalogEntry> entries =
        caller.admin()
            ? GraphStoreCatalog.getAllGraphStores().map(owned -> owned.catalogEntry()).toList()
            : GraphStoreCatalog.getGraphStores(caller.user());
    DatabaseId database = DatabaseId.of(caller.database());
    return entries.stream()
        .filter(entry -> entry.graphStore().databaseInfo().databaseId().equals(database))
        .map(entry -> entry.config().graphName())
        .sorted()
        .toList();
  }
}
