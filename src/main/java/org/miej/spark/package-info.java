/** Runs the same blocks and workers on Apache Spark. Built only by the profile {@code cluster}. */
@NullMarked
package org.miej.spark;

import org.jspecify.annotations.NullMarked;
