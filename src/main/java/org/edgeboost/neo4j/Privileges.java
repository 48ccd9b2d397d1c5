package org.edgeboost.neo4j;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.neo4j.graphdb.Transaction;
import org.neo4j.internal.kernel.api.RelTypeSupplier;
import org.neo4j.internal.kernel.api.security.AccessMode;
import org.neo4j.internal.kernel.api.security.PrivilegeAction;
import org.neo4j.kernel.api.exceptions.Status;

/**
 * Refuses a user whose write would fail only after computing, or would add every pair again for
 * want of seeing the earlier ones.
 */
final class Privileges {
  private static final List<String> OF_PAIRS = List.of(Writer.WEIGHT, Entities.MARK);

  private final Transaction transaction;
  private final Configuration given;
  private final AccessMode mode;
  private final List<String> lacking = new ArrayList<>();

  private Privileges(Host host, Configuration given) {
    this.given = given;
    transaction = host.transaction;
    mode = host.security.mode();
  }

  static void require(Host host, Configuration given) {
    List<String> lacking = new Privileges(host, given).findLacking();
    if (!lacking.isEmpty()) {
      throw new StatusFailure(
          Status.Security.Forbidden,
          ("%s needs privileges that this user lacks: %s. Have them granted, write under other"
                  + " names, or call edgeboost.stream.")
              .formatted(given.procedure(), String.join("; ", lacking)));
    }
  }

  private List<String> findLacking() {
    List<String> properties = new ArrayList<>(List.of(given.get(Keys.WRITE_PROPERTY)));
    given.find(Keys.CONFIDENCE_PROPERTY).ifPresent(properties::add);
    if (given.topK(Integer.MAX_VALUE) > 0) {
      properties.addAll(OF_PAIRS);
      checkType(given.get(Keys.WRITE_TYPE));
    }
    List<String> unknown =
        properties.stream()
            .filter(name -> Kernel.propertyId(transaction, name) < 0)
            .map(Wording::show)
            .distinct()
            .toList();
    if (!unknown.isEmpty() && !mayName(PrivilegeAction.CREATE_PROPERTYKEY)) {
      lacking.add("CREATE NEW PROPERTY NAME, for " + String.join(", ", unknown));
    }
    return lacking;
  }

  private void checkType(String name) {
    String shown = Wording.show(name);
    int type = Kernel.typeId(transaction, name);
    if (type < 0) {
      // Neo4j knows a privilege on a name only once the name exists. Until then it has no pairs.
      if (!mayName(PrivilegeAction.CREATE_RELTYPE)) {
        lacking.add("CREATE NEW RELATIONSHIP TYPE, for " + shown);
      }
      return;
    }
    String on = " on the relationships " + shown;
    String why = ", to find the pairs of an earlier run";
    int mark = Kernel.propertyId(transaction, Entities.MARK);
    if (!mode.allowsTraverseRelType(type)) {
      lacking.add("TRAVERSE" + on + why);
    }
    if (mark >= 0 && !mayRead(() -> type, mark)) {
      lacking.add("READ {" + Entities.MARK + "}" + on + why);
    }
    if (!mode.allowsCreateRelationship(type)) {
      lacking.add("CREATE" + on);
    }
    RelTypeSupplier ofType = () -> type;
    for (String property : OF_PAIRS) {
      int key = Kernel.propertyId(transaction, property);
      if (key >= 0 && !mode.allowsSetProperty(ofType, key)) {
        lacking.add("SET PROPERTY {" + property + "}" + on);
      }
    }
  }

  private boolean mayName(PrivilegeAction action) {
    return mode.allowsTokenCreates(action).allowsAccess();
  }

  private boolean mayRead(RelTypeSupplier type, int property) {
    try {
      return mode.allowsReadRelationshipProperty(type, property);
    } catch (NoSuchMethodError e) {
      return mayReadOnCalendarRelease(type, property);
    }
  }

  /** There the answer can depend on a relationship's values, and then the user has the benefit. */
  private boolean mayReadOnCalendarRelease(RelTypeSupplier type, int property) {
    Supplier<?> noValues =
        () -> {
          throw new CancellationException();
        };
    try {
      return (Boolean)
          AccessMode.class
              .getMethod(
                  "allowsReadRelProperties", RelTypeSupplier.class, int[].class, Supplier.class)
              .invoke(mode, type, new int[] {property}, noValues);
    } catch (ReflectiveOperationException e) {
      return true;
    }
  }
}
