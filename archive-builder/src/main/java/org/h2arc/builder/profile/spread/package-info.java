/**
 * Where a segment's line-spread function comes from: a table of offsets, one of STScI's tables by
 * wavelength, or the built-in description of COS.
 */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.h2arc.builder.profile.spread;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
