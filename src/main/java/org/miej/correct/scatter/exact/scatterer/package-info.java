/**
 * How a pure spectrum becomes the recorded one. A {@code Scatterer} fills a {@code Response}, and
 * says all else that the fit needs to know of it. {@code Scatterers} lists them.
 */
@NullMarked
package org.miej.correct.scatter.exact.scatterer;

import org.jspecify.annotations.NullMarked;
