/** Takes from a spectrum what is neither its sample's nor scatter, with no model of either. */
@NullMarked
package org.miej.correct.clean;

import org.jspecify.annotations.NullMarked;
