package org.h2arc.store.diff;

import java.util.ArrayList;
import java.util.List;
import org.h2arc.store.diff.Change.Section;
import org.h2arc.store.model.InputFile;
import org.h2arc.store.model.Inputs;
import org.h2arc.store.model.LineList;
import org.h2arc.store.model.Sightline;
import org.h2arc.store.model.Stage;
import org.h2arc.store.model.Transition;
import org.h2arc.store.model.VersionInfo;
import org.h2arc.store.text.Numbers;

/** The causes: recipes, files and line data. */
final class InputChanges {
  private InputChanges() {}

  static void find(Scope scope, Pair<Sightline> sightlines) {
    for (Pair<Inputs.Setting> settings :
        sightlines.match(s -> s.inputs().settings(), Inputs.Setting::key)) {
      scope.compare(settings.either().key(), settings, Inputs.Setting::value);
    }
    for (Pair<InputFile> files : sightlines.match(s -> s.inputs().files(), InputFile::key)) {
      if (files.map(InputFile::content).differs()) {
        scope.compare(
            "file " + files.either().key(),
            files,
            file -> file.name() + ", " + Scope.fingerprint(file.content()));
      }
    }
    scope.compare("simulated", sightlines, s -> Boolean.toString(s.summary().simulated()));
    lineData(scope, sightlines.map(Sightline::lines));
  }

  /** What belongs to a version and to none of its sightlines. */
  static List<Change> ofBuilds(Pair<VersionInfo> versions) {
    Scope scope = new Scope(new ArrayList<>(), "");
    for (Pair<VersionInfo.Failure> failures :
        versions.match(VersionInfo::failures, VersionInfo.Failure::recipe)) {
      scope
          .in(Section.NOTES, Stage.INPUT)
          .compare(
              "failed recipe " + failures.either().recipe(),
              failures,
              VersionInfo.Failure::message);
    }
    if (versions.map(VersionInfo::digest).differs()) {
      scope.compare("program", versions, VersionInfo::programVersion);
    }
    return scope.found();
  }

  private static void lineData(Scope scope, Pair<LineList> lists) {
    if (!lists.differs()) {
      return;
    }
    for (Pair<Transition> lines : lists.match(LineList::h2, Transition::name)) {
      scope.compare(
          "line data " + lines.either().name(),
          lines,
          line -> describe(line.wavelengthA(), line.f(), line.gammaPerS()));
    }
    for (Pair<LineList.Level> levels : lists.match(LineList::levels, LineList.Level::j)) {
      scope.compare(
          "energy of J = " + levels.either().j(),
          levels,
          level -> Numbers.shortest(level.energyK()) + " K");
    }
    for (Pair<LineList.AtomicLine> lines : lists.match(LineList::atomic, line -> line)) {
      scope.compare(
          "line data " + lines.either().ion(),
          lines,
          line -> describe(line.wavelengthA(), line.f(), line.gammaPerS()));
    }
    for (Pair<LineList.AirglowLine> lines : lists.match(LineList::airglow, line -> line)) {
      scope.compare(
          "airglow " + lines.either().ion(),
          lines,
          line -> Numbers.shortest(line.wavelengthA()) + " A");
    }
  }

  private static String describe(double wavelengthA, double f, double gammaPerS) {
    return Numbers.shortest(wavelengthA)
        + " A, f "
        + Numbers.shortest(f)
        + ", gamma "
        + Numbers.shortest(gammaPerS);
  }
}
