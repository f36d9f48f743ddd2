package org.h2arc.artifacts;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.h2arc.artifacts.text.Text;

/** One figure, table or data file of a sightline. Thread-safe; nothing is drawn until asked for. */
public final class Artifact {

  /** The formats of an artifact, and the work that it puts off. */
  record Content(List<Format> formats, Supplier<Text> caption, Function<Format, byte[]> renderer) {}

  private final Kind kind;
  private final String component;
  private final String id;
  private final String sightlineStem;
  private final Content content;

  Artifact(Kind kind, String component, String id, String sightlineStem, Content content) {
    this.kind = kind;
    this.component = component;
    this.id = id;
    this.sightlineStem = sightlineStem;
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
    return component;
  }

  public Text caption() {
    return content.caption().get();
  }

  /** A figure's ECSV holds the numbers that it draws. */
  public List<Format> formats() {
    return content.formats();
  }

  /** Unique within the version on any file system, in the same alphabet as the id. */
  public String fileName(Format format) {
    return sightlineStem + "_" + id + "." + format.extension();
  }

  /** The same bytes at every call. The format must be one of {@link #formats}. */
  public byte[] render(Format format) {
    if (!formats().contains(format)) {
      throw new IllegalArgumentException(id + " has no " + format + " form");
    }
    return content.renderer().apply(format);
  }
}
