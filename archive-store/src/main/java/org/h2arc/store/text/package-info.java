/** Numbers and users' text, written the same way under every locale and Java release. */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.h2arc.store.text;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
