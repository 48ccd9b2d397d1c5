package org.edgeboost.neo4j.internal.write;

import java.lang.invoke.MethodHandleProxies;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.edgeboost.internal.request.Configuration;
import org.edgeboost.internal.request.Keys;
import org.edgeboost.internal.request.Messages;
import org.edgeboost.internal.request.ProcedureKind;
import org.edgeboost.neo4j.internal.store.Entities;
import org.edgeboost.neo4j.internal.store.Kernel;
import org.edgeboost.neo4j.internal.store.StatusFailure;
import org.edgeboost.neo4j.internal.store.StoredTree;
import org.neo4j.graphdb.Transaction;
import org.neo4j.internal.kernel.api.RelTypeSupplier;
import org.neo4j.internal.kernel.api.security.AccessMode;
import org.neo4j.internal.kernel.api.security.PrivilegeAction;
import org.neo4j.kernel.api.exceptions.Status;
import org.neo4j.kernel.impl.newapi.Labels;

/**
 * Refuses a write that would fail only after computing, or would add every pair again for want of
 * seeing the earlier ones.
 */
public final class WritePreconditions {
  private static final List<String> OF_PAIRS = List.of(PairPlan.WEIGHT, Entities.MARK);
  private static final List<String> OF_LINKS = List.of(PairPlan.PROBABILITY, Entities.MARK);

  private final Transaction transaction;
  private final Configuration given;
  private final AccessMode mode;
  private final List<String> lacking = new ArrayList<>();

  private WritePreconditions(Transaction transaction, AccessMode mode, Configuration given) {
    this.given = given;
    this.transaction = transaction;
    this.mode = mode;
  }

  public static void require(Transaction transaction, AccessMode mode, Configuration given) {
    if (!mode.allowsWrites()) {
      throw new IllegalStateException(
          given.procedure()
              + " writes, but this transaction or its user may only read. Call it in a write"
              + " transaction, or call "
              + stream(given)
              + ".");
    }
    if (!Kernel.canWriteData(transaction)) {
      throw new IllegalStateException(
          "This transaction has changed the schema, so it cannot write data. Commit it first.");
    }
    List<String> lacking = new WritePreconditions(transaction, mode, given).findLacking();
    if (!lacking.isEmpty()) {
      throw new StatusFailure(
          Status.Security.Forbidden,
          ("%s needs privileges that this user lacks: %s. Have them granted, write under other"
                  + " names, or call %s.")
              .formatted(given.procedure(), String.join("; ", lacking), stream(given)));
    }
  }

  private static String stream(Configuration given) {
    return (given.kind().onlyLinks() ? ProcedureKind.LINKS : ProcedureKind.STREAM).procedure();
  }

  private List<String> findLacking() {
    List<String> properties = new ArrayList<>();
    given.find(Keys.WRITE_PROPERTY).ifPresent(properties::add);
    given.find(Keys.CONFIDENCE_PROPERTY).ifPresent(properties::add);
    given.find(Keys.KNOWN_GROUP_PROPERTY).ifPresent(properties::add);
    if (given.kind().onlyLinks()) {
      properties.addAll(OF_LINKS);
      checkType(given.get(Keys.WRITE_TYPE), OF_LINKS, "links");
    } else if (given.givesPairs()) {
      properties.addAll(OF_PAIRS);
      checkType(given.get(Keys.WRITE_TYPE), OF_PAIRS, "pairs");
    }
    if (given.has(Keys.COMMUNITY_LABEL)) {
      properties.addAll(StoredTree.PROPERTIES);
      checkType(Keys.TREE_TYPE, List.of(Entities.MARK), "tree");
      checkLabel(given.get(Keys.COMMUNITY_LABEL));
    }
    List<String> unknown =
        properties.stream()
            .filter(name -> Kernel.propertyId(transaction, name) < 0)
            .map(Messages::show)
            .distinct()
            .toList();
    if (!unknown.isEmpty() && !mayName(PrivilegeAction.CREATE_PROPERTYKEY)) {
      lacking.add("CREATE NEW PROPERTY NAME, for " + String.join(", ", unknown));
    }
    return lacking;
  }

  private void checkLabel(String name) {
    String shown = Messages.show(name);
    int label = Kernel.labelId(transaction, name);
    if (label < 0) {
      if (!mayName(PrivilegeAction.CREATE_LABEL)) {
        lacking.add("CREATE NEW NODE LABEL, for " + shown);
      }
      return;
    }
    String on = " on the nodes " + shown;
    String why = ", to find the tree of an earlier run";
    if (!mode.allowsTraverseNode(label)) {
      lacking.add("TRAVERSE" + on + why);
    }
    int mark = Kernel.propertyId(transaction, Entities.MARK);
    if (mark >= 0 && !mayReadOnNodes(label, mark)) {
      lacking.add("READ {" + Entities.MARK + "}" + on + why);
    }
    if (!mode.allowsCreateNode(new int[] {label})) {
      lacking.add("CREATE" + on);
    }
  }

  private void checkType(String name, List<String> properties, String written) {
    String shown = Messages.show(name);
    int type = Kernel.typeId(transaction, name);
    if (type < 0) {
      // Neo4j knows a privilege on a name only once the name exists. Until then nothing bears it.
      if (!mayName(PrivilegeAction.CREATE_RELTYPE)) {
        lacking.add("CREATE NEW RELATIONSHIP TYPE, for " + shown);
      }
      return;
    }
    String on = " on the relationships " + shown;
    String why = ", to find the " + written + " of an earlier run";
    int mark = Kernel.propertyId(transaction, Entities.MARK);
    if (!mode.allowsTraverseRelType(type)) {
      lacking.add("TRAVERSE" + on + why);
    }
    if (mark >= 0 && !mayReadOnRelationships(type, mark)) {
      lacking.add("READ {" + Entities.MARK + "}" + on + why);
    }
    if (!mode.allowsCreateRelationship(type)) {
      lacking.add("CREATE" + on);
    }
    RelTypeSupplier ofType = () -> type;
    for (String property : properties) {
      int key = Kernel.propertyId(transaction, property);
      if (key >= 0 && !mode.allowsSetProperty(ofType, key)) {
        lacking.add("SET PROPERTY {" + property + "}" + on);
      }
    }
  }

  private boolean mayName(PrivilegeAction action) {
    return mode.allowsTokenCreates(action).allowsAccess();
  }

  private boolean mayReadOnNodes(int label, int property) {
    try {
      return mode.allowsReadNodeProperty(() -> Labels.from(label), property);
    } catch (NoSuchMethodError e) {
      return askCalendarRelease("allowsReadNodeProperties", Labels.from(label), property);
    }
  }

  private boolean mayReadOnRelationships(int type, int property) {
    try {
      return mode.allowsReadRelationshipProperty(() -> type, property);
    } catch (NoSuchMethodError e) {
      return askCalendarRelease("allowsReadRelProperties", type, property);
    }
  }

  /**
   * There the question takes suppliers, whose types 5.26 lacks, of an entity's labels or type and
   * of its values. Where the answer depends on those values, the user has the benefit.
   */
  private boolean askCalendarRelease(String name, Object tokens, int property) {
    Supplier<?> noValues =
        () -> {
          throw new CancellationException();
        };
    try {
      Method question =
          Stream.of(AccessMode.class.getMethods())
              .filter(method -> method.getName().equals(name) && method.getParameterCount() == 3)
              .findAny()
              .orElseThrow(NoSuchMethodException::new);
      Object supplier =
          MethodHandleProxies.asInterfaceInstance(
              question.getParameterTypes()[0], MethodHandles.constant(Object.class, tokens));
      return (Boolean) question.invoke(mode, supplier, new int[] {property}, noValues);
    } catch (ReflectiveOperationException | IllegalArgumentException e) {
      return mode.allowsSeePropertyKeyToken(property);
    }
  }
}
