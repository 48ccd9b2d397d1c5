package org.edgeboost;

import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Set;

/** Weighs the primitive arrays that our objects really hold, without any formula of the product. */
final class ReachableArrays {
  private static final Map<Class<?>, Integer> WIDTHS =
      Map.of(boolean.class, 1, byte.class, 1, int.class, 4, long.class, 8, double.class, 8);

  private final Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());

  /** The bytes that can be reached from an object, and were not from an earlier one. */
  long add(Object object) throws IllegalAccessException {
    if (object == null || !seen.add(object)) {
      return 0;
    }
    Class<?> type = object.getClass();
    if (type.isArray() && type.componentType().isPrimitive()) {
      return (long) WIDTHS.get(type.componentType()) * Array.getLength(object);
    }
    long bytes = 0;
    if (object instanceof Object[] || object instanceof Collection<?>) {
      for (Object item : object instanceof Collection<?> all ? all.toArray() : (Object[]) object) {
        bytes += add(item);
      }
    } else if (type.getName().startsWith("org.edgeboost.")) {
      for (Field field : type.getDeclaredFields()) {
        if (!Modifier.isStatic(field.getModifiers()) && !field.getType().isPrimitive()) {
          field.setAccessible(true);
          bytes += add(field.get(object));
        }
      }
    }
    return bytes;
  }
}
