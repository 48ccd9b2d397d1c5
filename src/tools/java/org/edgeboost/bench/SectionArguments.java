package org.edgeboost.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import picocli.CommandLine;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.TypeConversionException;

/** The command line of a benchmark that has sections. A subclass adds its options. */
public abstract class SectionArguments {
  @Parameters(paramLabel = "SECTION")
  private List<String> named = new ArrayList<>();

  protected SectionArguments() {}

  /** Fills in the options, or throws an {@link IllegalArgumentException} with the usage. */
  public final void parse(List<String> words) {
    CommandLine line = new CommandLine(this);
    try {
      line.parseArgs(words.toArray(String[]::new));
    } catch (ParameterException e) {
      throw new IllegalArgumentException(e.getMessage() + "\n" + line.getHelp().synopsis(0), e);
    }
  }

  /** The sections that were named, or else all, in the order of the map. */
  public final List<Runnable> chosen(Map<String, Runnable> sections) {
    for (String name : named) {
      if (!sections.containsKey(name)) {
        throw new IllegalArgumentException(
            "Unknown section '%s'. Give any of %s."
                .formatted(name, String.join(", ", sections.keySet())));
      }
    }
    return sections.entrySet().stream()
        .filter(section -> named.isEmpty() || named.contains(section.getKey()))
        .map(Map.Entry::getValue)
        .toList();
  }

  /** The value of an option that counts something. */
  public static final class Count implements ITypeConverter<Integer> {
    @Override
    public Integer convert(String text) {
      if (!text.matches("[1-9]\\d{0,2}")) {
        throw new TypeConversionException("'" + text + "' is not from 1 to 999");
      }
      return Integer.valueOf(text);
    }
  }
}
