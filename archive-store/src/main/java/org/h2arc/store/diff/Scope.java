package org.h2arc.store.diff;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.h2arc.store.diff.Change.Section;
import org.h2arc.store.grid.Blob;
import org.h2arc.store.grid.NumericArray;
import org.h2arc.store.model.Model;
import org.h2arc.store.model.Stage;
import org.jspecify.annotations.Nullable;

/** Where in a sightline a comparison has got to, and the list that it adds its changes to. */
record Scope(
    List<Change> found,
    String sightline,
    String component,
    @Nullable Model model,
    Section section,
    Stage stage) {
  Scope(List<Change> found, String sightline) {
    this(found, sightline, "", null, Section.INPUTS, Stage.INPUT);
  }

  Scope component(String name) {
    return new Scope(found, sightline, name, model, section, stage);
  }

  Scope model(Model doppler) {
    return new Scope(found, sightline, component, doppler, section, stage);
  }

  Scope in(Section part, Stage step) {
    return new Scope(found, sightline, component, model, part, step);
  }

  /** Notes a change of kind, if the two read differently. */
  <T> void compare(String subject, Pair<T> things, Function<T, String> describe) {
    if (things.isMatched()
        ? !describe.apply(things.old()).equals(describe.apply(things.now()))
        : things.differs()) {
      add(subject, things, describe, Movement.OF_KIND);
    }
  }

  /** Notes a change of degree, or one of kind where a side is missing, unless the two are equal. */
  <T> void measure(
      String subject,
      Pair<T> things,
      Function<T, String> describe,
      BiFunction<T, T, Movement> measure) {
    if (things.differs()) {
      add(
          subject,
          things,
          describe,
          things.isMatched() ? measure.apply(things.old(), things.now()) : Movement.OF_KIND);
    }
  }

  /** Notes how far the worst element of an array moved, in the given unit. */
  void measure(String subject, Pair<NumericArray> arrays, double unit) {
    measure(
        subject, arrays, Scope::fingerprint, (old, now) -> Movement.ofArrays(old, now, i -> unit));
  }

  static String fingerprint(NumericArray array) {
    return array.length() + " values, " + fingerprint(array.content());
  }

  static String fingerprint(Blob blob) {
    return "sha256 " + blob.sha256().substring(0, 12);
  }

  private <T> void add(
      String subject, Pair<T> things, Function<T, String> describe, Movement movement) {
    found.add(
        new Change(
            section,
            stage,
            sightline,
            component,
            model,
            subject,
            things.before() == null ? "" : describe.apply(things.old()),
            things.after() == null ? "" : describe.apply(things.now()),
            movement.shiftSigma(),
            movement.distance(),
            movement.size()));
  }
}
