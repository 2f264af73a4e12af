/** MATLAB files, in the layouts of RMieS, ME-EMSC, OCTAVVS and CytoSpec. */
@NullMarked
package org.miej.io.matlab;

import org.jspecify.annotations.NullMarked;
