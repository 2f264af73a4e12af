/** The window that shows the correction of whatever the user clicks on. */
@NullMarked
package org.miej.fiji.explore;

import org.jspecify.annotations.NullMarked;
