package org.edgeboost.demo;

import java.nio.charset.Charset;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the user says about an edge list. Whatever is null or empty is found from the file.
 *
 * @param columns source, target and perhaps weight, each as a header's name or a number from 1
 * @param decimal the decimal mark of the weights
 */
record Dialect(
    @Nullable Charset charset,
    @Nullable Separator separator,
    @Nullable Boolean header,
    List<String> columns,
    Weights.@Nullable Mark decimal) {}
