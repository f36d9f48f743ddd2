/**
 * The figures: what each shows, how it is laid out, and when it cannot be drawn.
 *
 * <p>Read {@code Figure}, and then {@code ExcitationFigure} as an example. The figures of spectra
 * choose what to show with {@code LineChoice} or {@code BandChoice}, and draw it with {@code
 * SpectrumPanels}.
 */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.h2arc.artifacts.figure;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
