/**
 * Takes from a spectrum what is neither its sample's nor scatter: interferents, the empty slide's
 * baseline, and noise if asked.
 */
@NullMarked
package org.miej.correct.clean;

import org.jspecify.annotations.NullMarked;
