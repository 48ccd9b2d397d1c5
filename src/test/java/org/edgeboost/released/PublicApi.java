package org.edgeboost.released;

import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Describes a class as lines, each one thing that outside code can do with it. A compatible change,
 * such as a member that moves to a superclass, only adds lines.
 */
final class PublicApi {
  private PublicApi() {}

  static boolean isVisible(Class<?> type) {
    Class<?> outer = type.getEnclosingClass();
    return isVisible(type.getModifiers()) && (outer == null || isVisible(outer));
  }

  private static boolean isVisible(int modifiers) {
    return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
  }

  /** What outside code can use. */
  static SortedSet<String> offers(Class<?> type) {
    SortedSet<String> lines = new TreeSet<>();
    lines.add("is " + kind(type));
    if (isOpen(type)) {
      lines.add("is open to subtypes");
    }
    supertypes(type)
        .filter(parent -> parent != type && parent != Object.class && isVisible(parent))
        .forEach(parent -> lines.add("is a subtype of " + parent.getName()));
    members(type).forEach(member -> lines.add("has " + signature(member)));
    return prefixed(type, lines);
  }

  /** What an outside subtype has to implement. One more such line would break it. */
  static SortedSet<String> demands(Class<?> type) {
    SortedSet<String> lines = new TreeSet<>();
    if (isOpen(type)) {
      Stream.concat(Stream.of(type.getMethods()), Stream.of(type.getDeclaredMethods()))
          .filter(method -> Modifier.isAbstract(method.getModifiers()))
          .forEach(method -> lines.add("demands " + signature(method)));
    }
    return prefixed(type, lines);
  }

  private static SortedSet<String> prefixed(Class<?> type, SortedSet<String> lines) {
    return lines.stream()
        .map(line -> type.getName() + " " + line)
        .collect(Collectors.toCollection(TreeSet::new));
  }

  private static String kind(Class<?> type) {
    if (type.isInterface()) {
      return "an interface";
    }
    return Modifier.isAbstract(type.getModifiers()) ? "an abstract class" : "a class";
  }

  private static boolean isOpen(Class<?> type) {
    boolean constructible =
        Stream.of(type.getDeclaredConstructors()).anyMatch(one -> isVisible(one.getModifiers()));
    return !type.isSealed()
        && !Modifier.isFinal(type.getModifiers())
        && (type.isInterface() || constructible);
  }

  /** The class itself too. */
  private static Stream<Class<?>> supertypes(Class<?> type) {
    Stream<Class<?>> parents =
        Stream.concat(Stream.ofNullable(type.getSuperclass()), Stream.of(type.getInterfaces()));
    return Stream.concat(Stream.of(type), parents.flatMap(PublicApi::supertypes));
  }

  /** With those that it inherits from our own classes. */
  private static Stream<Member> members(Class<?> type) {
    Stream<Member[]> inherited =
        supertypes(type)
            .filter(parent -> parent.getName().startsWith("org.edgeboost."))
            .flatMap(parent -> Stream.of(parent.getDeclaredMethods(), parent.getDeclaredFields()));
    return Stream.concat(Stream.of(type.getDeclaredConstructors()), inherited.flatMap(Stream::of))
        .filter(member -> isVisible(member.getModifiers()) && !member.isSynthetic())
        .filter(member -> !isObjects(member));
  }

  /** Every class has these, whether it overrides them or not. */
  private static boolean isObjects(Member member) {
    return member instanceof Method method
        && List.of("equals(java.lang.Object)", "hashCode()", "toString()")
            .contains(method.getName() + parameters(method));
  }

  private static String signature(Member member) {
    int shown = Modifier.PUBLIC | Modifier.PROTECTED | Modifier.STATIC;
    String modifiers = Modifier.toString(member.getModifiers() & shown) + " ";
    if (member instanceof Field field) {
      return modifiers + field.getGenericType().getTypeName() + " " + field.getName();
    }
    if (member instanceof Method method) {
      String result = method.getGenericReturnType().getTypeName();
      return modifiers + result + " " + method.getName() + parameters(method);
    }
    return modifiers + "new" + parameters((Constructor<?>) member);
  }

  private static String parameters(Executable executable) {
    Type[] thrown = executable.getGenericExceptionTypes();
    String list = names(executable.getGenericParameterTypes());
    return "("
        + (executable.isVarArgs() ? list.replaceFirst("\\[]$", "...") : list)
        + ")"
        + (thrown.length == 0 ? "" : " throws " + names(thrown));
  }

  private static String names(Type[] types) {
    return Arrays.stream(types).map(Type::getTypeName).collect(Collectors.joining(", "));
  }
}
