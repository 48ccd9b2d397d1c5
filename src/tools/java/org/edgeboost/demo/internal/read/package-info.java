/**
 * Reads the files in which people keep networks. {@link GraphFile} and {@link NodeTable} are the
 * ways in.
 *
 * <p>A file gives its graph or a {@link org.edgeboost.demo.internal.Refusal} that names the cause.
 * Every guess that could be wrong is told in a note, with the way to overrule it.
 */
@NullMarked
package org.edgeboost.demo.internal.read;

import org.jspecify.annotations.NullMarked;
