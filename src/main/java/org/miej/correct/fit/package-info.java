/**
 * Inversion of what the microscope records: {@code mie-fit}, and the physical maps of the other
 * methods. {@code docs/mie-fit.md} describes the model.
 */
@NullMarked
package org.miej.correct.fit;

import org.jspecify.annotations.NullMarked;
