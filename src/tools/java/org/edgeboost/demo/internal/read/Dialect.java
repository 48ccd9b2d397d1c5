package org.edgeboost.demo.internal.read;

import java.nio.charset.Charset;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the user says about a graph's file. Whatever is null or empty is found from the file.
 *
 * @param entry the file to read within an archive
 * @param columns source, target and perhaps weight, each as a header's name or a number from 1
 * @param decimal the decimal mark of the weights
 * @param bipartite whether sources and targets are two sides, which may use the same numbers
 * @param typed whether the settings have a use for the edges' types
 */
public record Dialect(
    @Nullable String entry,
    @Nullable Charset charset,
    @Nullable Separator separator,
    @Nullable Boolean header,
    List<String> columns,
    @Nullable DecimalMark decimal,
    @Nullable Boolean bipartite,
    boolean typed) {
  /** What is left to say once the header is settled. */
  Dialect withoutHeader() {
    return new Dialect(entry, charset, separator, null, columns, decimal, bipartite, typed);
  }
}
