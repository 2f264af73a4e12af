/** Runs a method over a cube: blocks, threads, mask, progress, resume and report. */
@NullMarked
package org.miej.run;

import org.jspecify.annotations.NullMarked;
