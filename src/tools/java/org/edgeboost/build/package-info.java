/** What the tests of both Maven projects need, and so is compiled even where tests are not. */
@NullMarked
package org.edgeboost.build;

import org.jspecify.annotations.NullMarked;
