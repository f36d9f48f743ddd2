/**
 * Panels, text and the three file formats: how a figure is drawn, whatever it shows.
 *
 * <p>A figure fills a {@code Sheet} with {@code Panel}s, each of which has two {@code Scale}s and a
 * list of {@code Layer}s. {@code Svg}, {@code Pdf} and {@code Png} write a sheet; they share {@code
 * PanelPainter} for its lines, and {@code Lettering} for its text.
 */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.h2arc.artifacts.plot;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
