/** Single spheres for the front ends: options, files and plots. */
@NullMarked
package org.miej.run.sphere;

import org.jspecify.annotations.NullMarked;
