package org.h2arc.builder.recipe;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.h2arc.store.error.H2arcException;
import org.h2arc.store.model.Labelled;
import org.h2arc.store.model.Model;
import org.jspecify.annotations.Nullable;

/**
 * One {@code [[claim]]} of a recipe.
 *
 * @param component empty for the only fitted one
 * @param quantity empty where the program computes nothing like it
 * @param model null where the quantity has only one, or the usual one is meant
 * @param credibleLevel the central percentage of a posterior that a range is compared with
 * @param notTested the recipe's reason for giving no verdict, or empty
 * @param place the recipe's file and line, for errors
 */
public record ClaimSettings(
    String id,
    String description,
    String source,
    String component,
    String quantity,
    @Nullable Model model,
    Statement published,
    int credibleLevel,
    Statistic statistic,
    String notTested,
    String place) {
  static final List<String> KEYS =
      List.of(
          "id",
          "description",
          "source",
          "component",
          "quantity",
          "model",
          "published",
          "level",
          "statistic",
          "not_tested",
          "cause");

  private static final Pattern RELATION =
      Pattern.compile("([=<>])\\s*(?:([a-z]+)\\.)?([A-Za-z]\\w*)");

  /** What a publication says of a quantity. */
  public sealed interface Statement {
    String text();
  }

  /** It has this value. */
  public record Value(Quoted quoted) implements Statement {
    @Override
    public String text() {
      return quoted.text();
    }
  }

  /**
   * It agrees with, exceeds or falls short of another quantity.
   *
   * @param sign zero, positive or negative, in that order
   * @param model null for the claim's own
   */
  public record Relation(int sign, String quantity, @Nullable Model model) implements Statement {
    @Override
    public String text() {
      String verb =
          switch (Integer.signum(sign)) {
            case 0 -> "matches ";
            case 1 -> "above ";
            default -> "below ";
          };
      return verb + quantity + (model == null ? "" : " (" + model.label() + ")");
    }
  }

  /** Its posterior has more than one mode. */
  public record Multimodal() implements Statement {
    @Override
    public String text() {
      return "multimodal";
    }
  }

  /** The percentile that a single number is compared with. */
  public enum Statistic implements Labelled {
    P2_5,
    P16,
    MEDIAN,
    P84,
    P95,
    P97_5;

    @Override
    public String label() {
      return Labelled.super.label().replace('-', '.');
    }
  }

  static ClaimSettings read(RecipeTable claim) {
    String id = claim.requiredText("id");
    String quantity = claim.text("quantity").orElse("");
    String notTested = claim.text("not_tested").orElse("");
    if (quantity.isBlank() && notTested.isBlank()) {
      throw claim.missing("quantity", "Name one, or say in not_tested why there is none.");
    }
    // Only recorded: a verdict of "differs" takes it from the settings.
    claim.text("cause");
    int level = claim.integer("level", 68, 68, 95);
    if (level != 68 && level != 95) {
      throw claim.error("level", "only the central 68 and 95 % are kept. Give one of the two.");
    }
    return new ClaimSettings(
        id,
        claim.text("description").orElse(quantity.isBlank() ? id : quantity),
        claim.text("source").orElse(""),
        claim.text("component").orElse(""),
        quantity,
        claim.choice("model", Model.class).orElse(null),
        claim
            .parsed("published", ClaimSettings::statement, Statement::text)
            .orElseThrow(() -> claim.missing("published", "Give the value as printed, in quotes.")),
        level,
        claim.choice("statistic", Statistic.class, Statistic.MEDIAN),
        notTested,
        claim.place("id"));
  }

  private static Statement statement(String text) {
    if (text.strip().equals("multimodal")) {
      return new Multimodal();
    }
    Matcher relation = RELATION.matcher(text.strip());
    if (relation.matches()) {
      int sign = "<=>".indexOf(relation.group(1)) - 1;
      String model = relation.group(2);
      return new Relation(sign, relation.group(3), model == null ? null : model(model));
    }
    Quoted quoted = Quoted.parse(text);
    if (quoted instanceof Quoted.Absent) {
      throw new H2arcException("there is no value here. Give it as printed.");
    }
    return new Value(quoted);
  }

  private static Model model(String label) {
    return Labelled.find(Model.class, label)
        .orElseThrow(
            () -> new H2arcException("\"" + label + "\" is no model. Write \"= same.T01\", say."));
  }
}
