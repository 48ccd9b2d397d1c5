package org.edgeboost.spark.internal.job;

import static org.edgeboost.internal.request.Messages.refusal;
import static org.edgeboost.internal.request.Messages.show;
import static org.edgeboost.spark.internal.frames.EdgeTable.SOURCE;
import static org.edgeboost.spark.internal.frames.EdgeTable.TARGET;
import static org.edgeboost.spark.internal.frames.EdgeTable.WEIGHT;
import static org.edgeboost.spark.internal.frames.NodeTable.NODE;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.functions;
import org.edgeboost.internal.request.Configuration;
import org.edgeboost.internal.request.Keys;
import org.edgeboost.spark.internal.frames.EdgeTable;
import org.edgeboost.spark.internal.frames.IdTypes;
import org.edgeboost.spark.internal.frames.NamedColumns;
import org.edgeboost.spark.internal.frames.NodeTable;
import org.edgeboost.spark.internal.frames.Request;

/** Makes a request of the job's files: picks the columns, and gives the ids of CSV a type. */
public final class JobInput {
  private static final List<String> ROLES = List.of(SOURCE, TARGET, WEIGHT);

  private JobInput() {}

  public static Request read(SparkSession spark, Arguments arguments) throws IOException {
    InputFile edgeFile = InputFile.read(spark, arguments, Arguments.EDGES);
    Dataset<Row> edges = withRoles(edgeFile, arguments);
    boolean integers =
        holdsIntegers(new NamedColumns("edges", edges), edgeFile.csv(), SOURCE, TARGET);
    NodeTable nodes = null;
    if (arguments.find(Arguments.NODES).isPresent()) {
      InputFile nodeFile = InputFile.read(spark, arguments, Arguments.NODES);
      integers &= holdsIntegers(new NamedColumns("nodes", nodeFile.rows()), nodeFile.csv(), NODE);
      nodes = nodeTable(nodeFile, integers, arguments);
    }
    if (integers && edgeFile.csv()) {
      edges = CsvTypes.withIntegers(CsvTypes.withIntegers(edges, SOURCE), TARGET);
    }
    return new Request(edges, nodes, arguments.keys().settings(), arguments.keys());
  }

  private static NodeTable nodeTable(InputFile file, boolean integers, Arguments arguments) {
    List<String> features = arguments.keys().find(Keys.FEATURE_PROPERTIES).orElse(List.of());
    Dataset<Row> rows = file.rows();
    if (file.csv()) {
      for (String feature : features) {
        rows = CsvTypes.withFeature(rows, feature);
      }
      if (arguments.keys().has(Keys.NODE_SIZE_PROPERTY)) {
        rows = CsvTypes.withNumbers(rows, arguments.keys().get(Keys.NODE_SIZE_PROPERTY));
      }
      rows = integers ? CsvTypes.withIntegers(rows, NODE) : rows;
    }
    return new NodeTable(rows, features, arguments.keys());
  }

  /** The chosen columns, under the names of their roles. */
  private static Dataset<Row> withRoles(InputFile file, Arguments arguments) {
    NamedColumns columns = new NamedColumns("edges", file.namedRows());
    List<String> chosen = new ArrayList<>(arguments.list(Arguments.COLUMNS));
    Configuration keys = arguments.keys();
    boolean weightNamed = keys.has(Keys.WEIGHT_PROPERTY);
    if (chosen.isEmpty()) {
      if (!file.named() && ROLES.stream().anyMatch(columns::has)) {
        throw refusal(
            "The edges have no header, and with their partitions the columns %s. Choose among them,"
                + " as in columns=source,1.",
            show(columns.names()));
      }
      List<String> usual = file.named() ? ROLES : List.of("1", "2", "3");
      if (!columns.has(usual.get(0)) || !columns.has(usual.get(1))) {
        throw refusal(
            "The edges have no column '%s'. Their first row is %s. Name the ends as in"
                + " columns=from,to, or set header=false or `separator`.",
            columns.has(usual.get(0)) ? TARGET : SOURCE, show(columns.names()));
      }
      chosen.addAll(usual.subList(0, !weightNamed && columns.has(usual.get(2)) ? 3 : 2));
    }
    if (chosen.size() < 2 || chosen.size() > (weightNamed ? 2 : 3)) {
      throw refusal(
          "`columns` must name a source, a target and perhaps a weight, unless %s names that.",
          Keys.WEIGHT_PROPERTY);
    }
    keys.weightProperty().ifPresent(chosen::add);
    List<Column> read = new ArrayList<>();
    chosen.forEach(name -> read.add(columns.column(name).as(ROLES.get(read.size()))));
    if (keys.countsRelationships()) {
      read.add(functions.lit(1.0).as(WEIGHT));
    }
    if (EdgeTable.readsTypes(columns, keys)) {
      read.add(columns.column(EdgeTable.TYPE).as(EdgeTable.TYPE));
    }
    return columns.frame().select(read.toArray(Column[]::new));
  }

  private static boolean holdsIntegers(NamedColumns columns, boolean csv, String... names) {
    return csv
        ? CsvTypes.areIntegers(columns, names)
        : Stream.of(names).map(columns::type).allMatch(IdTypes::isInteger);
  }
}
