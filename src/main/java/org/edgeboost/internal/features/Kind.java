package org.edgeboost.internal.features;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.temporal.TemporalAmount;
import java.util.Date;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** What a value is, or each item of a list. */
enum Kind {
  NUMBER("a number", "numbers"),
  DATE("a date", "dates"),
  TIME("a time of day", "times of day"),
  DURATION("a duration", "durations"),
  STRING("a string", "strings"),
  BOOLEAN("a boolean", "booleans"),
  GEOGRAPHIC("a geographic point", "points"),
  CARTESIAN("a Cartesian point", "points");

  final String one;
  final String many;

  Kind(String one, String many) {
    this.one = one;
    this.many = many;
  }

  /** Null for what cannot be a feature. */
  static @Nullable Kind of(@Nullable Object item) {
    if (item instanceof Number) {
      return NUMBER;
    } else if (item instanceof String || item instanceof Character || item instanceof UUID) {
      return STRING;
    } else if (item instanceof Boolean) {
      return BOOLEAN;
    } else if (item instanceof Place place) {
      return place.geographic() ? GEOGRAPHIC : CARTESIAN;
    } else if (item instanceof LocalTime || item instanceof OffsetTime) {
      return TIME;
    } else if (item instanceof TemporalAmount) {
      return DURATION;
    }
    return instant(item) == null ? null : DATE;
  }

  boolean isPoint() {
    return this == GEOGRAPHIC || this == CARTESIAN;
  }

  boolean isLabel() {
    return this == STRING || this == BOOLEAN;
  }

  /** Whether 0 means none, so that a ratio of two values means something. */
  boolean isAmount() {
    return this == NUMBER || this == DURATION;
  }

  /** A number, or the seconds of a date, a time or a duration. */
  static double number(Object item) {
    if (item instanceof Number number) {
      return number.doubleValue();
    } else if (item instanceof LocalTime time) {
      return time.toNanoOfDay() / 1e9;
    } else if (item instanceof OffsetTime time) {
      return number(time.withOffsetSameInstant(ZoneOffset.UTC).toLocalTime());
    } else if (item instanceof TemporalAmount amount) {
      return amount.getUnits().stream()
          .mapToDouble(unit -> amount.get(unit) * (unit.getDuration().toNanos() / 1e9))
          .sum();
    }
    Instant instant = instant(item);
    return instant == null ? Double.NaN : instant.getEpochSecond() + instant.getNano() / 1e9;
  }

  /** A date without a zone is in UTC. */
  @SuppressWarnings("JavaUtilDate") // Spark gives its dates so.
  private static @Nullable Instant instant(@Nullable Object item) {
    if (item instanceof LocalDate date) {
      return date.atStartOfDay().toInstant(ZoneOffset.UTC);
    } else if (item instanceof LocalDateTime time) {
      return time.toInstant(ZoneOffset.UTC);
    } else if (item instanceof ZonedDateTime time) {
      return time.toInstant();
    } else if (item instanceof OffsetDateTime time) {
      return time.toInstant();
    } else if (item instanceof Date date) {
      return Instant.ofEpochMilli(date.getTime());
    }
    return item instanceof Instant instant ? instant : null;
  }
}
