/**
 * Takes from a spectrum what is neither its sample's nor scatter: interferents, and noise if asked.
 */
@NullMarked
package org.miej.correct.clean;

import org.jspecify.annotations.NullMarked;
