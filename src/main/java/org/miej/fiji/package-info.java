/** The menu entries. Each is recordable, runs with or without a display, and can be cancelled. */
@NullMarked
package org.miej.fiji;

import org.jspecify.annotations.NullMarked;
