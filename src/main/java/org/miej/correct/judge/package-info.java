/** The one place that gives a result of {@code mie-fit} its status and its reason. */
@NullMarked
package org.miej.correct.judge;

import org.jspecify.annotations.NullMarked;
