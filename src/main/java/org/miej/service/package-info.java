/** The public Java API: {@link org.miej.service.MieService}. No other package is promised. */
@NullMarked
package org.miej.service;

import org.jspecify.annotations.NullMarked;
