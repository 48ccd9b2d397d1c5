package org.edgeboost.demo.internal.read;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** The words by which people head the columns of an edge list. */
final class Vocabulary {
  private static final String SUFFIX = "(node|vertex)?(id|name)?";
  private static final String NOUN = "(node|vertex|id|name|person|user|participant)(id)?";
  private static final Pattern NODE = Pattern.compile(NOUN);
  private static final Pattern INTERACTION =
      Pattern.compile("(interaction|relation(ship)?)(type|kind)?|(edge)?(type|sign)|predicate");
  private static final Pattern SOURCE =
      Pattern.compile("(source|src|from|start|origin|sender)" + SUFFIX + "|" + NOUN + "[1a]|u");
  private static final Pattern TARGET =
      Pattern.compile(
          "(target|tgt|dst|dest|destination|to|end|receiver|recipient)%s|%s[2b]|v"
              .formatted(SUFFIX, NOUN));

  /** STRING calls its weight combined_score, and Cypher names a column as in r.weight. */
  private static final Pattern WEIGHT =
      Pattern.compile(
          "(edge|rel|[er])?weights?(float|double|int)?|w|value|strength|count|gewicht|poids|peso|combinedscore");

  /** These also name a time as a part of a heading, as in start_time or dateSent. */
  private static final Pattern TIME_PART =
      Pattern.compile("(unix|posix|date)?time(stamp|step)?|epoch|date");

  private static final Pattern TIME =
      Pattern.compile(
          "(unix|posix|date)?time(stamp|step)?s|dates|(unix)?ts|t|year|month|week|day|hour|seconds|since|when|(\\w+ed|sent)at");
  private static final Pattern BETWEEN_PARTS = Pattern.compile("\\P{L}+|(?<=\\p{Ll})(?=\\p{Lu})");
  private static final Pattern ROW_NUMBER =
      Pattern.compile("|(edge|row)?(id|index|no|nr)|row|x|unnamed0|1");

  /** What R and pandas call columns that have no names. */
  private static final Pattern UNNAMED = Pattern.compile("[vx]?\\d|");

  /** Things that are numbered apart. The words of one line may mean the same nodes. */
  private static final List<Pattern> KINDS =
      Stream.of(
              "user|customer|client|buyer|person|member|author|actor|student|reader|reviewer|patient|voter|employee",
              "item|product|movie|film|book|isbn|song|track|album|game|video|recipe|anime",
              "paper|article|document|doc|publication|post|page",
              "group|event|club|course|project|repo|company|business|venue|board",
              "tag|term|word|keyword|genre|category|topic",
              "artist",
              "order|basket|invoice",
              "gene|protein",
              "drug|compound",
              "disease|diagnosis",
              "plant",
              "pollinator")
          .map(words -> Pattern.compile("(" + words + ")s?(id|no|nr|number|index|idx)?"))
          .toList();

  private Vocabulary() {}

  /** A heading without its letter case and punctuation. */
  static String word(String heading) {
    return heading.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\d]", "");
  }

  static boolean namesBothEnds(Row row) {
    return source(row) != Columns.NONE && target(row) != Columns.NONE;
  }

  /** Whether the target directly follows the source, as it does not in the sentence "from A to". */
  static boolean namesEndsInOrder(Row row) {
    return source(row) != Columns.NONE && target(row) == source(row) + 1;
  }

  static int source(Row row) {
    return find(row, SOURCE);
  }

  static int target(Row row) {
    return find(row, TARGET);
  }

  static int weight(Row row) {
    return find(row, WEIGHT);
  }

  static boolean isTime(String heading) {
    return TIME.matcher(word(heading)).matches()
        || Stream.concat(Stream.of(heading), BETWEEN_PARTS.splitAsStream(heading))
            .map(Vocabulary::word)
            .anyMatch(TIME_PART.asMatchPredicate());
  }

  static boolean isNode(String heading) {
    return NODE.matcher(word(heading)).matches();
  }

  /** Whether a heading stands above the kinds of edge. */
  static boolean isInteraction(String heading) {
    return INTERACTION.matcher(word(heading)).matches();
  }

  static boolean isRowNumber(String heading) {
    return ROW_NUMBER.matcher(word(heading)).matches();
  }

  /** Whether a header only numbers its columns, as in V1 V2 or 0,1. */
  static boolean isUnnamed(Row header) {
    return header.cells().stream().allMatch(cell -> UNNAMED.matcher(word(cell)).matches());
  }

  /**
   * Whether two headings are one word with two endings, as gene1 and gene2 are, or a.name and
   * b.name, or i and j.
   */
  static boolean arePair(String first, String second) {
    String stem = StringUtils.chop(word(first));
    if (first.matches("\\w+\\.(name|id|title)")) {
      return second.endsWith(first.substring(first.indexOf('.')));
    }
    return (first.equals("i") && second.equals("j"))
        || (stem.length() > 1
            && word(first).matches(".*[1a]")
            && word(second).equals(stem + (word(first).endsWith("1") ? "2" : "b")));
  }

  /** Whether two headings name things of different kinds, as user and movie do. */
  static boolean areTwoKinds(String first, String second) {
    return kind(first) >= 0 && kind(second) >= 0 && kind(first) != kind(second);
  }

  static boolean isKind(String heading) {
    return kind(heading) >= 0;
  }

  private static int kind(String heading) {
    return IntStream.range(0, KINDS.size())
        .filter(kind -> KINDS.get(kind).matcher(word(heading)).matches())
        .findFirst()
        .orElse(-1);
  }

  /** The first column of a kind. An exact "weight" or "source" beats its looser synonyms. */
  private static int find(Row row, Pattern kind) {
    int first = Columns.NONE;
    for (int column = row.width() - 1; column >= 0; column--) {
      String word = word(row.cell(column));
      if (kind.matcher(word).matches()) {
        if (List.of("source", "target", "weight").contains(word)) {
          return column;
        }
        first = column;
      }
    }
    return first;
  }
}
