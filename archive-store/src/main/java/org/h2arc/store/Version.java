package org.h2arc.store;

import org.h2arc.store.model.Inputs;
import org.h2arc.store.model.Sightline;
import org.h2arc.store.model.Summary;
import org.h2arc.store.model.VersionInfo;

/** One version of an open archive. It is thread-safe, and usable until the archive is closed. */
public interface Version {
  VersionInfo info();

  /** The conclusions for one of {@link VersionInfo#sightlines}; far cheaper than the whole. */
  Summary summary(String sightline);

  /** One of {@link VersionInfo#sightlines}, read and checked anew at each call. */
  Sightline sightline(String name);

  /** What one of {@link VersionInfo#sightlines} was built from; also far cheaper than the whole. */
  default Inputs inputs(String sightline) {
    return sightline(sightline).inputs();
  }

  /** The digest of one sightline's canonical content. */
  String digest(String sightline);
}
