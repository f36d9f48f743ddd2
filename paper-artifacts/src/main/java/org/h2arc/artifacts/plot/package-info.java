/** Panels, text and the three file formats: how a figure is drawn, whatever it shows. */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.h2arc.artifacts.plot;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
