/**
 * The documents that describe a published archive to people, to citation tools and to repositories.
 */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.h2arc.artifacts.deposit;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
