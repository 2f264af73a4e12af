/** Corrects every data set of a folder, and sums them up in one table. */
@NullMarked
package org.miej.run.batch;

import org.jspecify.annotations.NullMarked;
