package org.edgeboost.neo4j.internal.store;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.apache.commons.lang3.reflect.MethodUtils;
import org.neo4j.configuration.Config;
import org.neo4j.configuration.GraphDatabaseSettings;
import org.neo4j.graphdb.GraphDatabaseService;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Transaction;
import org.neo4j.internal.kernel.api.exceptions.InvalidTransactionTypeKernelException;
import org.neo4j.internal.kernel.api.security.SecurityContext;
import org.neo4j.kernel.api.KernelTransaction;
import org.neo4j.kernel.impl.api.KernelTransactionImplementation;
import org.neo4j.kernel.impl.coreapi.InternalTransaction;
import org.neo4j.kernel.internal.GraphDatabaseAPI;
import org.neo4j.lock.ActiveLock;
import org.neo4j.memory.EmptyMemoryTracker;
import org.neo4j.storageengine.api.StorageEngineFactory;

/** The questions that Neo4j's public API cannot answer. No other class reaches into the kernel. */
public final class Kernel {
  private Kernel() {}

  /**
   * False where the transaction has changed the schema. On a read-only database this throws Neo4j's
   * own error, which drivers know.
   */
  public static boolean canWriteData(Transaction transaction) {
    try {
      of(transaction).dataWrite();
      return true;
    } catch (InvalidTransactionTypeKernelException e) {
      return false;
    }
  }

  public static boolean hasChanges(Transaction transaction) {
    return of(transaction).dataRead().transactionStateHasChanges();
  }

  /** The nodes that the transaction has locked, and the ends of the relationships that it has. */
  public static Stream<Node> lockedNodes(Transaction transaction) {
    return locks(transaction).stream()
        .flatMap(
            lock ->
                switch (lock.resourceType()) {
                  case NODE -> Stream.ofNullable(Entities.node(transaction, lock.resourceId()));
                  case RELATIONSHIP -> Entities.ends(transaction, lock.resourceId());
                  default -> Stream.empty();
                });
  }

  @SuppressWarnings("unchecked")
  private static Collection<ActiveLock> locks(Transaction transaction) {
    if (!(of(transaction) instanceof KernelTransactionImplementation kernel)) {
      return List.of();
    }
    try {
      return kernel.activeLocks();
    } catch (NoSuchMethodError onCalendarRelease) {
      try {
        return (Collection<ActiveLock>)
            MethodUtils.invokeMethod(kernel, "activeLocks", EmptyMemoryTracker.INSTANCE);
      } catch (ReflectiveOperationException e) {
        // A batch then finds out by waiting.
        return List.of();
      }
    }
  }

  public static Map<String, Object> metadata(Transaction transaction) {
    return of(transaction).getMetaData();
  }

  public static void setMetadata(Transaction transaction, Map<String, Object> metadata) {
    of(transaction).setMetaData(metadata);
  }

  /** Negative where the database has never had the type, whatever the user may see. */
  public static int typeId(Transaction transaction, String name) {
    return of(transaction).tokenRead().relationshipType(name);
  }

  /** Negative where the database has never had the property, whatever the user may see. */
  public static int propertyId(Transaction transaction, String name) {
    return of(transaction).tokenRead().propertyKey(name);
  }

  /** Negative where the database has never had the label, whatever the user may see. */
  public static int labelId(Transaction transaction, String name) {
    return of(transaction).tokenRead().nodeLabel(name);
  }

  /** The heap that the transaction is charged for. */
  public static long chargedBytes(Transaction transaction) {
    return of(transaction).memoryTracker().estimatedHeapMemory();
  }

  /** The lowest of the limits on a transaction's heap, which it has to itself on an idle server. */
  public static long memoryLimit(GraphDatabaseService database) {
    Config config = part(database, Config.class);
    return Stream.of(
            GraphDatabaseSettings.memory_transaction_max_size,
            GraphDatabaseSettings.memory_transaction_database_max_size,
            GraphDatabaseSettings.memory_transaction_global_max_size)
        .mapToLong(config::get)
        .filter(limit -> limit > 0)
        .min()
        .orElse(Long.MAX_VALUE);
  }

  /** The degree at which Neo4j regroups a node's relationships. The format `block` never does. */
  public static int denseDegree(GraphDatabaseService database) {
    return part(database, StorageEngineFactory.class).name().equals("record")
        ? part(database, Config.class).get(GraphDatabaseSettings.dense_node_threshold)
        : Integer.MAX_VALUE;
  }

  private static <T> T part(GraphDatabaseService database, Class<T> type) {
    return ((GraphDatabaseAPI) database).getDependencyResolver().resolveDependency(type);
  }

  /**
   * Asks a question with all of the database in view. It is for deciding that something may be
   * deleted, where what is hidden from the user must not pass for absent.
   */
  @SuppressWarnings("try")
  public static boolean holdsUnrestricted(Transaction transaction, BooleanSupplier question) {
    try (KernelTransaction.Revertable all =
        of(transaction).overrideWith(SecurityContext.AUTH_DISABLED)) {
      return question.getAsBoolean();
    }
  }

  /** Takes locks that stand for nodes, but which only other callers of this method wait for. */
  public static void lockAdvisory(Transaction transaction, long[] nodeIds) {
    of(transaction).locks().acquireExclusiveNodeLock(ofNoNode(nodeIds));
  }

  public static void unlockAdvisory(Transaction transaction, long[] nodeIds) {
    of(transaction).locks().releaseExclusiveNodeLock(ofNoNode(nodeIds));
  }

  private static long[] ofNoNode(long[] nodeIds) {
    return Arrays.stream(nodeIds).map(id -> Long.MIN_VALUE + id).toArray();
  }

  private static KernelTransaction of(Transaction transaction) {
    return ((InternalTransaction) transaction).kernelTransaction();
  }
}
