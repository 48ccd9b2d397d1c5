package org.edgeboost.graph;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import org.edgeboost.internal.Internal;

/**
 * The implementations of an interface that can be selected by name: ours, and those of other jars.
 * A faulty jar never takes the others down, and no jar can change what one of our names means.
 *
 * @param all the built-in ones, then the plugged-in ones by name
 * @param problems a sentence for each provider that was left out, to show when a name is not found
 */
@Internal
public record Registry<T>(List<T> all, List<String> problems) {
  /** A loader that cannot read its list of providers fails again on every try. */
  private static final int MAX_PROBLEMS = 100;

  /** Copies the lists. */
  public Registry {
    all = List.copyOf(all);
    problems = List.copyOf(problems);
  }

  /**
   * Adds to the built-in ones what {@link ServiceLoader} finds.
   *
   * @param guard wraps a provider; may throw where it is unfit
   */
  public static <T> Registry<T> load(
      ServiceLoader<T> loader, List<T> builtIn, Function<T, String> name, Function<T, T> guard) {
    Set<String> problems = new TreeSet<>();
    Map<String, List<T>> byName = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    Map<String, List<String>> classes = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    for (T provider : providers(loader, problems)) {
      String className = provider.getClass().getName();
      try {
        String key = name.apply(provider);
        if (key == null || key.isBlank()) {
          problems.add("The plug-in " + className + " is left out: it has no name.");
        } else {
          T guarded = guard.apply(provider);
          byName.computeIfAbsent(key, absent -> new ArrayList<>()).add(guarded);
          classes.computeIfAbsent(key, absent -> new ArrayList<>()).add(className);
        }
      } catch (RuntimeException | LinkageError e) {
        problems.add("The plug-in " + className + " is left out: " + e + ".");
      }
    }
    List<T> all = new ArrayList<>(builtIn);
    byName.forEach(
        (key, claimants) -> {
          boolean ours = builtIn.stream().map(name).anyMatch(key::equalsIgnoreCase);
          // The order of jars is an accident, so none of two claimants may win.
          if (ours || claimants.size() > 1) {
            problems.add(
                "The name '%s' %s, so these plug-ins are left out: %s."
                    .formatted(key, ours ? "is built in" : "is not unique", classes.get(key)));
          } else {
            all.addAll(claimants);
          }
        });
    return new Registry<>(all, List.copyOf(problems));
  }

  private static <T> List<T> providers(ServiceLoader<T> loader, Set<String> problems) {
    List<T> providers = new ArrayList<>();
    Iterator<T> iterator = loader.iterator();
    int failures = 0;
    while (failures < MAX_PROBLEMS) {
      try {
        if (!iterator.hasNext()) {
          break;
        }
        providers.add(iterator.next());
      } catch (ServiceConfigurationError | LinkageError e) {
        failures++;
        // The loader's message starts with the name of our interface, which tells a user nothing.
        String reason = String.valueOf(e.getMessage()).replaceFirst("^org\\.edgeboost\\S*: ", "");
        String cause = e.getCause() == null ? "" : " (" + e.getCause() + ")";
        problems.add("A plug-in failed to load: " + reason + cause + ".");
      }
    }
    return providers;
  }
}
