/** Names the material of a corrected spectrum, by a search of a library. */
@NullMarked
package org.miej.correct.name;

import org.jspecify.annotations.NullMarked;
