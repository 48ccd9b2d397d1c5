package org.edgeboost.consensus;

/**
 * The components of the pairs whose co-community weight reaches a threshold.
 *
 * @param communityCount the components of two or more nodes
 * @param strayCount the single nodes
 * @param score the paper's S, from 0 to 1
 * @param chosen whether the threshold consensus was cut here
 */
public record ThresholdScore(
    double threshold, int communityCount, int strayCount, double score, boolean chosen) {}
