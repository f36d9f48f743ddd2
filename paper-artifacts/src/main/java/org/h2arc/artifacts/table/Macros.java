package org.h2arc.artifacts.table;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.h2arc.artifacts.subject.CaveatText;
import org.h2arc.artifacts.subject.Stamp;
import org.h2arc.artifacts.subject.Subject;
import org.h2arc.artifacts.text.Latex;
import org.h2arc.artifacts.text.Text;
import org.h2arc.store.model.Caveat;
import org.h2arc.store.model.Caveats;
import org.h2arc.store.model.Component;
import org.h2arc.store.model.Interval;
import org.h2arc.store.model.Kinematics;
import org.h2arc.store.model.Model;
import org.h2arc.store.model.Result;
import org.h2arc.store.text.Numbers;

/** A LaTeX command for every number that a manuscript may quote. Each works in text and in math. */
public final class Macros {

  private static final int FIGURE_DIGITS = 3;
  private static final List<String> DIGITS =
      List.of("Zero", "One", "Two", "Three", "Four", "Five", "Six", "Seven", "Eight", "Nine");

  private final String prefix;
  private final List<String> lines = new ArrayList<>();
  private final Set<String> taken = new HashSet<>();

  private Macros(String prefix) {
    this.prefix = prefix;
  }

  /**
   * The file for one sightline.
   *
   * @param qualifier goes into every name, to tell the sightlines of a survey apart
   */
  public static String of(Subject subject, String qualifier) {
    Stamp stamp = subject.stamp();
    Macros macros = new Macros("hTwo" + letters(qualifier));
    macros.lines.add(Manuscript.comment(stamp));
    macros.define("Sightline", Text.literal(stamp.sightline()), "");
    macros.define("Version", Text.literal(String.valueOf(stamp.version())), "");
    macros.define("Digest", Text.literal(stamp.digest()), "");
    macros.define("Data", Text.literal(stamp.simulated() ? "simulated" : "observed"), "");
    Caveats caveats = Caveats.of(subject.summary());
    stamp
        .caveats()
        .forEach(caveat -> macros.lines.add(comment(CaveatText.sentence(caveat)).strip()));
    subject.summary().results().forEach(result -> macros.define(result, caveats.beside(result)));
    for (Component component : subject.sightline().components()) {
      Kinematics kinematics = component.kinematics();
      if (kinematics != null) {
        kinematics.figures().forEach(figure -> macros.define(component.name(), figure));
      }
    }
    return String.join("\n", macros.lines) + "\n";
  }

  /** A withheld number keeps its command, so that a manuscript still compiles, and warns. */
  private void define(Result result, List<Caveat> caveats) {
    String model = result.model() == Model.COMBINED ? "" : result.model().label();
    String name = result.component() + " " + model + " " + result.quantity();

    String remark =
        ResultFormat.label(result.quantity()).plain() + (result.multimodal() ? ", multimodal" : "");
    String codes = Caveats.codes(caveats).replaceAll("[^a-z0-9 -]", "");
    String command = unique(name);
    String warning =
        caveats.stream().anyMatch(Caveat::withholds)
            ? "\\PackageWarning{h2arc}{" + command + " should not be quoted: " + codes + "}"
            : "";
    add(
        command,
        warning,
        ResultFormat.valueWithoutDagger(result, caveats),
        remark + (codes.isEmpty() ? "" : "; caveats: " + codes));
  }

  private void define(String component, Kinematics.Figure figure) {
    Interval interval = figure.interval();
    Text value =
        interval == null
            ? Text.number(Numbers.significant(figure.value(), FIGURE_DIGITS))
            : ResultFormat.withErrors(figure.value(), interval.min(), interval.max());
    String unit = figure.unit().isEmpty() ? "" : " [" + figure.unit() + "]";
    define(component + " " + figure.id(), value, figure.description() + unit);
  }

  private void define(String words, Text value, String remark) {
    add(unique(words), "", value, remark);
  }

  private String unique(String words) {
    String name = prefix + letters(words);
    while (!taken.add(name)) {
      name += "Again";
    }
    return name;
  }

  private void add(String name, String before, Text value, String remark) {
    lines.add(
        "\\newcommand{\\"
            + name
            + "}{"
            + before
            + "\\textnormal{"
            + Latex.of(value)
            + "}}"
            + comment(remark));
  }

  private static String comment(String remark) {
    return remark.isEmpty() ? "" : " % " + remark.replaceAll("[^ -~]", "?");
  }

  /** A command's name has letters alone: each word gets a capital, and digits are spelled out. */
  private static String letters(String words) {
    StringBuilder name = new StringBuilder();
    String spelled = words.replace("=-", " minus ").replaceAll("(?<=[0-9])\\.(?=[0-9])", " point ");
    for (String word : spelled.split("[^A-Za-z0-9]+|(?<=[0-9])|(?=[0-9])", -1)) {
      if (word.matches("[0-9]")) {
        name.append(DIGITS.get(Integer.parseInt(word)));
      } else if (!word.isEmpty()) {
        name.append(word.substring(0, 1).toUpperCase(Locale.ROOT)).append(word.substring(1));
      }
    }
    return name.toString();
  }
}
