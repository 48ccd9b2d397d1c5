/** What steps share with the run that they belong to: its memory, and a task's context. */
@NullMarked
package org.edgeboost.internal.runtime;

import org.jspecify.annotations.NullMarked;
