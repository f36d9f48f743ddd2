package org.h2arc.web.served;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import org.h2arc.artifacts.Artifacts;
import org.h2arc.store.Archive;
import org.h2arc.store.ArchiveRef;
import org.h2arc.store.Version;
import org.h2arc.store.diff.Differ;
import org.h2arc.store.diff.VersionDiff;
import org.h2arc.store.error.H2arcException;
import org.h2arc.store.model.Sightline;
import org.h2arc.store.model.Summary;
import org.h2arc.store.model.VersionInfo;
import org.h2arc.web.route.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * An archive as its file stood at one moment, or the reason that it was refused. It stays open
 * until its last holder lets go, so a request never loses its archive to a build.
 */
public final class Snapshot {
  private static final AtomicLong SERIALS = new AtomicLong();
  private static final int SIGHTLINES_KEPT = 32;

  /** The caches favour what was used often, so what is no longer read must expire to make room. */
  private static final Duration IDLE_TIME_KEPT = Duration.ofMinutes(2);

  private static final int CHANGES_KEPT = 100_000;

  /** What a diff weighs besides its changes, so that empty ones are bounded too. */
  private static final int DIFF_OVERHEAD = 1000;

  private final AtomicInteger holders = new AtomicInteger(1);
  private final Cache<SightlineKey, Sightline> sightlines = bySightline().build();
  private final Cache<SightlineKey, Summary> summaries = bySightline().build();
  private final Cache<SightlineKey, Artifacts> artifacts = bySightline().softValues().build();
  private final Cache<DiffKey, VersionDiff> diffs =
      Caffeine.newBuilder()
          .maximumWeight(CHANGES_KEPT)
          .<DiffKey, VersionDiff>weigher(
              // The largest is kept too, alone: it is the one that takes longest to make.
              (key, diff) -> Math.min(CHANGES_KEPT, DIFF_OVERHEAD + diff.changes().size()))
          .expireAfterAccess(IDLE_TIME_KEPT)
          .build();
  private final String name;
  private final ArchiveRef ref;
  private final @Nullable Archive archive;
  private volatile @Nullable H2arcException refusal;
  private volatile long serial = SERIALS.incrementAndGet();
  private boolean checked;

  private record SightlineKey(int version, String name) {}

  private record DiffKey(VersionInfo before, VersionInfo after, double toleranceSigma) {}

  private Snapshot(
      String name, ArchiveRef ref, @Nullable Archive archive, @Nullable H2arcException refusal) {
    this.name = name;
    this.ref = ref;
    this.archive = archive;
    this.refusal = refusal;
  }

  /** Held once, by the caller. */
  static Snapshot open(String name, ArchiveRef ref) {
    try {
      return new Snapshot(name, ref, Archive.open(ref.path()), null);
    } catch (H2arcException e) {
      return new Snapshot(name, ref, null, e);
    }
  }

  /** The archive's name in addresses. */
  public String name() {
    return name;
  }

  /** Differs between any two snapshots, and changes when damage is found. */
  public long serial() {
    return serial;
  }

  /** Why nothing of it is served, if so. */
  public Optional<String> refusal() {
    return Optional.ofNullable(refusal).map(H2arcException::getMessage);
  }

  public Archive archive() {
    H2arcException reason = refusal;
    if (reason != null) {
      throw new H2arcException(String.valueOf(reason.getMessage()), reason);
    }
    return Objects.requireNonNull(archive);
  }

  /** Reads the whole archive, once. If any of it is damaged, all of it is refused from then on. */
  public synchronized void check() {
    try {
      if (archive != null && !checked) {
        archive.checkEverything();
      }
    } catch (H2arcException e) {
      refusal = e;
      serial = SERIALS.incrementAndGet();
    }
    checked = true;
  }

  public List<VersionInfo> versions() {
    return archive().versions();
  }

  /** The one that the user named, or else the newest. */
  public Version defaultVersion() {
    return ref.select(archive());
  }

  public Version version(String number) {
    if (!number.matches("\\d+")) {
      throw Refusal.badRequest("A version is a whole number, not \"" + number + "\".");
    }
    VersionInfo info =
        Refusal.pick("version", number, versions(), v -> Integer.toString(v.number()));
    return archive().version(info.number());
  }

  public Sightline sightline(Version version, String sightline) {
    SightlineKey key = new SightlineKey(version.info().number(), sightline);
    return sightlines.get(key, missing -> version.sightline(sightline));
  }

  public Summary summary(Version version, String sightline) {
    SightlineKey key = new SightlineKey(version.info().number(), sightline);
    return summaries.get(key, missing -> version.summary(sightline));
  }

  /** Kept, because a figure is drawn once for all its formats. */
  public Artifacts artifacts(Version version, String sightline) {
    SightlineKey key = new SightlineKey(version.info().number(), sightline);
    return artifacts.get(
        key, missing -> Artifacts.of(version.info(), sightline(version, sightline)));
  }

  /** Makes room, for a caller that goes through the sightlines in turn. */
  public void forgetSightlines() {
    List.of(sightlines, summaries, artifacts).forEach(Cache::invalidateAll);
  }

  /** Kept, because a survey's takes long and its page has a view per sightline and model. */
  public VersionDiff diff(Version before, Version after, double toleranceSigma) {
    DiffKey key = new DiffKey(before.info(), after.info(), toleranceSigma);
    return diffs.get(key, missing -> Differ.compare(before, after, toleranceSigma));
  }

  Snapshot hold() {
    holders.incrementAndGet();
    return this;
  }

  void release() {
    if (holders.decrementAndGet() == 0 && archive != null) {
      archive.close();
    }
  }

  private static Caffeine<Object, Object> bySightline() {
    return Caffeine.newBuilder().maximumSize(SIGHTLINES_KEPT).expireAfterAccess(IDLE_TIME_KEPT);
  }
}
