/** What the formats share: bytes, sample layouts, labels, limits, options and safe output. */
@NullMarked
package org.miej.io.base;

import org.jspecify.annotations.NullMarked;
