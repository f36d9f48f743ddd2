package org.h2arc.artifacts;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.apiguardian.api.API;
import org.h2arc.artifacts.plot.Sheet;
import org.h2arc.artifacts.subject.CaveatText;
import org.h2arc.artifacts.subject.Stamp;
import org.h2arc.artifacts.text.Text;

/** One figure, table or data file of a sightline. Thread-safe; nothing is drawn until asked for. */
public final class Artifact {

  private final Kind kind;
  private final Stamp stamp;
  private final String id;
  private final String stem;
  private final Content content;
  private final boolean stamped;

  Artifact(Kind kind, Stamp stamp, String id, String sightlineStem, Content content) {
    this(kind, stamp, id, sightlineStem + "_" + id, content, true);
  }

  private Artifact(
      Kind kind, Stamp stamp, String id, String stem, Content content, boolean stamped) {
    this.stamped = stamped;
    this.kind = kind;
    this.stamp = stamp;
    this.id = id;
    this.stem = stem;
    this.content = content;
  }

  /** Unique within the sightline, and made of ASCII letters, digits, hyphens and underscores. */
  public String id() {
    return id;
  }

  public Kind kind() {
    return kind;
  }

  /** Empty where the artifact covers the whole sightline. */
  public String component() {
    return stamp.component();
  }

  /**
   * A figure's gives its caveats, and says if the data are simulated. Empty where the kind's title
   * says it all.
   */
  @API(status = API.Status.INTERNAL)
  public Text caption() {
    Text caption = content.caption().get();
    if (kind.group() != Kind.Group.FIGURES) {
      return caption;
    }
    Text simulated = Text.of(stamp.simulated() ? "The data are simulated." : "");
    return Text.join(" ", List.of(caption, simulated, CaveatText.sentences(stamp.caveats())));
  }

  /** A figure's ECSV holds the numbers that it draws. */
  public List<Format> formats() {
    return content.formats();
  }

  /** Unique within the version on any file system, in the same alphabet as the id. */
  public String fileName(Format format) {
    return stem + "." + format.extension();
  }

  /** The same bytes at every call. The format must be one of {@link #formats}. */
  public byte[] render(Format format) {
    if (!formats().contains(format)) {
      throw new IllegalArgumentException(id + " has no " + format + " form");
    }
    try {
      return content.renderer().render(this, format);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A figure without the name and digest at its foot. The mark of simulated data stays. */
  public Artifact unstamped() {
    return new Artifact(kind, stamp, id, stem, content, false);
  }

  Sheet asPrinted(Sheet sheet) {
    return stamped ? sheet : sheet.unstamped();
  }

  Stamp stamp() {
    return stamp;
  }

  String stem() {
    return stem;
  }

  boolean isWide() {
    return content.wide();
  }
}
