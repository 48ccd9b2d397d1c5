/** The mutual information of two partitions, and its mean under chance. */
@NullMarked
package org.edgeboost.internal.information;

import org.jspecify.annotations.NullMarked;
