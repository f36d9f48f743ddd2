package org.h2arc.store.diff;

import org.apiguardian.api.API;

/**
 * A change, with what it means for a rerun.
 *
 * @param table where it is stored, in lower case; empty if it is in no one table
 */
@API(status = API.Status.INTERNAL)
public record Difference(Change change, String table, Kind kind) {
  /** From the mildest. */
  public enum Kind {
    /** The older release did not record this, or said the same in other words. */
    RELEASE,
    /** Another order of arithmetic would explain it. */
    ROUNDING,
    REAL
  }
}
