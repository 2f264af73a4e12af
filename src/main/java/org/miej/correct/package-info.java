/** The interface of a correction method; each family of methods has a sub-package. */
@NullMarked
package org.miej.correct;

import org.jspecify.annotations.NullMarked;
