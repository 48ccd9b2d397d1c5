/** The survey of scales: at which resolutions a detector finds the same communities again. */
@NullMarked
package org.edgeboost.internal.survey;

import org.jspecify.annotations.NullMarked;
