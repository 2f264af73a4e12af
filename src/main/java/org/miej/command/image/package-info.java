/** Turns ImageJ's images into cubes, and cubes and maps into ImageJ's images. */
@NullMarked
package org.miej.command.image;

import org.jspecify.annotations.NullMarked;
