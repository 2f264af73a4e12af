/** One reader or writer a format, behind one interface. */
@NullMarked
package org.miej.io;

import org.jspecify.annotations.NullMarked;
