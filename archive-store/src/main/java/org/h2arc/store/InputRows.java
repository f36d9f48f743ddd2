package org.h2arc.store;

import static org.h2arc.migrations.jooq.Tables.INPUT_FILE;
import static org.h2arc.migrations.jooq.Tables.SETTING;
import static org.h2arc.migrations.jooq.Tables.VERSION_FILE;
import static org.h2arc.migrations.jooq.Tables.VERSION_SIGHTLINE;

import java.util.List;
import org.h2arc.store.model.InputFile;
import org.h2arc.store.model.Inputs;

/**
 * {@link Inputs} as rows. Settings and file contents belong to the sightline and enter its digest;
 * the recipe's text and the files' names belong to the version.
 */
final class InputRows {
  private InputRows() {}

  static Rows write(Inputs inputs) {
    Rows rows = new Rows(Part.INPUTS);
    for (Inputs.Setting setting : inputs.settings()) {
      rows.add(SETTING)
          .set(SETTING.SETTING_KEY, setting.key())
          .set(SETTING.SETTING_VALUE, setting.value());
    }
    for (InputFile file : inputs.files()) {
      rows.add(INPUT_FILE)
          .set(INPUT_FILE.INPUT_KEY, file.key())
          .blob(INPUT_FILE.BLOB_SHA256, file.content());
    }
    return rows;
  }

  /** Completes a row of {@code version_sightline}. */
  static void writeNames(Row member, Inputs inputs) {
    InputFile recipe = inputs.recipe();
    member
        .set(VERSION_SIGHTLINE.RECIPE_KEY, recipe.key())
        .set(VERSION_SIGHTLINE.RECIPE_PATTERN, recipe.pattern())
        .set(VERSION_SIGHTLINE.RECIPE_NAME, recipe.name())
        .blob(VERSION_SIGHTLINE.RECIPE_SHA256, recipe.content());
    for (InputFile file : inputs.files()) {
      member
          .addChild(VERSION_FILE)
          .set(VERSION_FILE.INPUT_KEY, file.key())
          .set(VERSION_FILE.PATTERN, file.pattern())
          .set(VERSION_FILE.FILE_NAME, file.name());
    }
  }

  static Inputs read(Rows rows, Row member) {
    List<Row> names = member.children(VERSION_FILE).toList();
    return new Inputs(
        new InputFile(
            member.get(VERSION_SIGHTLINE.RECIPE_KEY),
            member.get(VERSION_SIGHTLINE.RECIPE_PATTERN),
            member.get(VERSION_SIGHTLINE.RECIPE_NAME),
            member.blob(VERSION_SIGHTLINE.RECIPE_SHA256)),
        rows.of(SETTING).map(InputRows::setting).toList(),
        rows.of(INPUT_FILE).map(row -> file(row, names.get(row.get(INPUT_FILE.ORDINAL)))).toList());
  }

  private static Inputs.Setting setting(Row row) {
    return new Inputs.Setting(row.get(SETTING.SETTING_KEY), row.get(SETTING.SETTING_VALUE));
  }

  private static InputFile file(Row content, Row name) {
    return new InputFile(
        content.get(INPUT_FILE.INPUT_KEY),
        name.get(VERSION_FILE.PATTERN),
        name.get(VERSION_FILE.FILE_NAME),
        content.blob(INPUT_FILE.BLOB_SHA256));
  }
}
