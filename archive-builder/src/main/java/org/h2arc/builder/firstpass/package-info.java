/**
 * A rough estimate of what each cloud absorbs. It decides masks and blends, and enters no width.
 *
 * <p>Read {@code FirstPass} first. It adds the segments in an {@code Overview}, fits H2 with {@code
 * LevelFit} and the ions with {@code IonFit}, and returns a {@code RoughCloud}.
 */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.h2arc.builder.firstpass;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
