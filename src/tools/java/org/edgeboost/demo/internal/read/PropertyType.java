package org.edgeboost.demo.internal.read;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.ObjectUtils;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** The type of a column of node properties. */
enum PropertyType {
  INTEGER("whole numbers", "int|integer|long"),
  FLOAT("numbers", "float|double"),
  BOOLEAN("true or false", "boolean|bool"),
  DATE("dates such as 2024-12-31 or 2024-12-31T23:59", "date|datetime|localdatetime"),
  STRING("text", "string"),
  FLOAT_LIST("lists of numbers", "(float|double|int|long)\\[\\]"),
  STRING_LIST("lists of texts", "string\\[\\]");

  /** A number with a leading zero is a code, such as a postcode. */
  private static final Pattern CODE = Pattern.compile("0\\d+");

  private static final Pattern WHOLE = Pattern.compile("[-+]?\\d{1,18}");
  private static final Pattern TRUTH = Pattern.compile("(?i)true|false");
  private static final Pattern BRACKETED = Pattern.compile("(?s)\\[(.*)\\]|\\{(.*)\\}");
  private static final Pattern ITEM = Pattern.compile("\\s*+(?:'([^']*+)'|\"([^\"]*+)\"|([^,]++))");

  private final String description;
  private final Pattern declaration;

  PropertyType(String description, String declaration) {
    this.description = description;
    this.declaration = Pattern.compile("(?i)" + declaration);
  }

  String description() {
    return description;
  }

  /** The type that follows a colon in a header, as for neo4j-admin's import, or null. */
  static @Nullable PropertyType declaredAs(String word) {
    return Arrays.stream(values())
        .filter(type -> type.declaration.matcher(word).matches())
        .findFirst()
        .orElse(null);
  }

  /** The narrowest type of all these cells. */
  static PropertyType of(String heading, List<String> cells) {
    List<String> given = cells.stream().filter(cell -> !isMissing(cell)).toList();
    if (given.isEmpty() || given.stream().anyMatch(CODE.asMatchPredicate())) {
      return STRING;
    }
    if (given.stream().allMatch(TRUTH.asMatchPredicate())) {
      return BOOLEAN;
    }
    if (given.stream().allMatch(cell -> date(cell) != null)) {
      return DATE;
    }
    if (Vocabulary.word(heading).matches("tags|keywords")) {
      return STRING_LIST;
    }
    // "12 345" could be a number with grouped thousands, but in a table of features it is two.
    if (given.stream().allMatch(cell -> DecimalMark.isNumber(cell) && !cell.contains(" "))) {
      return given.stream().allMatch(WHOLE.asMatchPredicate()) ? INTEGER : FLOAT;
    }
    return ofLists(given);
  }

  private static PropertyType ofLists(List<String> cells) {
    if (cells.stream().allMatch(cell -> numbers(cell) != null)) {
      // Whole numbers in lists of several lengths are the ids of tags.
      boolean ragged = cells.stream().map(cell -> items(cell).size()).distinct().count() > 1;
      boolean whole =
          cells.stream().allMatch(cell -> items(cell).stream().allMatch(WHOLE.asMatchPredicate()));
      return ragged && whole ? STRING_LIST : FLOAT_LIST;
    }
    boolean lists =
        cells.stream().allMatch(BRACKETED.asMatchPredicate())
            || cells.stream().anyMatch(cell -> StringUtils.containsAny(cell, ';', '|'));
    return lists ? STRING_LIST : STRING;
  }

  /** Whether a cell stands for no value. In text, NA may be Namibia. */
  boolean lacks(String cell) {
    return this == STRING ? cell.isEmpty() : isMissing(cell);
  }

  private static boolean isMissing(String cell) {
    return cell.isEmpty() || SuspectNames.MISSING.matcher(cell).matches();
  }

  /** A cell's value as Neo4j stores it, or null where it is not of this type. */
  @Nullable Object read(String cell, DoubleSupplier number) {
    return switch (this) {
      case INTEGER -> WHOLE.matcher(cell).matches() ? Long.valueOf(cell) : null;
      case FLOAT ->
          Double.isFinite(number.getAsDouble()) ? Double.valueOf(number.getAsDouble()) : null;
      case BOOLEAN -> TRUTH.matcher(cell).matches() ? Boolean.valueOf(cell) : null;
      case DATE -> date(cell);
      case STRING -> cell;
      case FLOAT_LIST -> numbers(cell);
      case STRING_LIST -> items(cell).toArray(String[]::new);
    };
  }

  /** A date as in ISO 8601, with or without a time and its offset, or null. */
  private static @Nullable Object date(String cell) {
    String text = cell.replace(' ', 'T');
    try {
      if (!text.contains("T")) {
        return LocalDate.parse(text);
      }
      return text.matches(".*T.*[-+Z].*")
          ? OffsetDateTime.parse(text).toZonedDateTime()
          : LocalDateTime.parse(text);
    } catch (DateTimeParseException other) {
      return null;
    }
  }

  /** A cell's numbers, or null. NaN is kept, so that the plugin can name the node that has it. */
  private static double @Nullable [] numbers(String cell) {
    List<String> items = items(cell);
    double[] numbers = new double[items.size()];
    for (int i = 0; i < numbers.length; i++) {
      String item = items.get(i);
      numbers[i] = (item.contains(",") ? DecimalMark.COMMA : DecimalMark.POINT).read(item);
      if (Double.isNaN(numbers[i]) && !item.equalsIgnoreCase("nan")) {
        return null;
      }
    }
    return numbers;
  }

  /** A list as JSON, Python, NumPy or PostgreSQL print it, or with a sign between its items. */
  static List<String> items(String cell) {
    boolean bracketed = BRACKETED.matcher(cell).matches();
    String inner = bracketed ? cell.substring(1, cell.length() - 1).strip() : cell;
    Stream<String> items;
    if (bracketed && StringUtils.containsAny(inner, '\'', '"')) {
      items =
          ITEM.matcher(inner)
              .results()
              .map(item -> ObjectUtils.firstNonNull(item.group(1), item.group(2), item.group(3)));
    } else if (StringUtils.containsAny(inner, ';', '|')) {
      items = Arrays.stream(StringUtils.split(inner, ";|"));
    } else if (inner.contains(",")) {
      items = Arrays.stream(StringUtils.split(inner, ','));
    } else {
      // Spaces separate numbers, but "New York" is one tag.
      List<String> words = List.of(StringUtils.split(inner));
      items =
          words.stream()
                  .allMatch(word -> DecimalMark.isNumber(word) || word.equalsIgnoreCase("nan"))
              ? words.stream()
              : Stream.of(inner);
    }
    return items.map(String::strip).filter(item -> !item.isEmpty()).toList();
  }
}
