/** Runs whose results stay in memory, a picture a band, as ImageJ and ImgLib2 hold them. */
@NullMarked
package org.miej.run.memory;

import org.jspecify.annotations.NullMarked;
