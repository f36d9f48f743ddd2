/** What an artifact is about, and the stamp that says where it came from. */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.h2arc.artifacts.subject;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
