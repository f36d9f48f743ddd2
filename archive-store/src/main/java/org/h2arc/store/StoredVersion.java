package org.h2arc.store;

import java.nio.file.Path;
import java.util.Map;
import org.h2arc.store.error.H2arcException;
import org.h2arc.store.model.Inputs;
import org.h2arc.store.model.Sightline;
import org.h2arc.store.model.Summary;
import org.h2arc.store.model.VersionInfo;

/** A version that reads its sightlines on request. */
record StoredVersion(
    Path path, VersionInfo info, Map<String, VersionIndex.Member> members, CheckedReader reader)
    implements Version {
  @Override
  public Summary summary(String sightline) {
    return reader.summary(sightline, member(sightline));
  }

  @Override
  public Sightline sightline(String name) {
    return reader.sightline(name, member(name));
  }

  @Override
  public Inputs inputs(String sightline) {
    return reader.inputs(sightline, member(sightline));
  }

  @Override
  public String digest(String sightline) {
    return member(sightline).hashes().digest();
  }

  private VersionIndex.Member member(String name) {
    VersionIndex.Member member = members.get(name);
    if (member == null) {
      throw new H2arcException(
          path
              + "@"
              + info.number()
              + ": there is no sightline \""
              + name
              + "\". h2arc results lists them.");
    }
    return member;
  }
}
