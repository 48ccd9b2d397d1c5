/** What the steps of a run share: its memory, a task's context, and small tools of inner loops. */
@NullMarked
package org.edgeboost.internal.runtime;

import org.jspecify.annotations.NullMarked;
