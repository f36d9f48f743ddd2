/**
 * What each page shows; the templates say how. Internal to the reader: not part of its interface.
 *
 * <p>Read {@code Visit}, which finds what an address names, then {@code Page}, and then {@code
 * SightlinePage} as an example. {@code Navigation} decides which pages a sightline has.
 */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.h2arc.web.page;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
