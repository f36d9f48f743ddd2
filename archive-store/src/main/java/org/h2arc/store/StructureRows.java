package org.h2arc.store;

import static org.h2arc.migrations.jooq.Tables.CLOUD_STRUCTURE;
import static org.h2arc.migrations.jooq.Tables.PART_LEVEL;
import static org.h2arc.migrations.jooq.Tables.STRUCTURE_PART;

import org.h2arc.store.model.CloudStructure;

/** A {@link CloudStructure} as rows. */
final class StructureRows {
  private StructureRows() {}

  static void write(Row component, CloudStructure structure) {
    Row row =
        component
            .addChild(CLOUD_STRUCTURE)
            .set(CLOUD_STRUCTURE.PARTS, structure.parts().size())
            .set(CLOUD_STRUCTURE.PROBABILITY, structure.probability())
            .set(CLOUD_STRUCTURE.CHI_SQUARE, structure.chiSquare());
    for (int index = 0; index < structure.parts().size(); index++) {
      CloudStructure.SubComponent part = structure.parts().get(index);
      Row partRow =
          row.addChild(STRUCTURE_PART)
              .set(STRUCTURE_PART.PART, index + 1)
              .set(STRUCTURE_PART.VELOCITY_KMS, part.velocityKms());
      part.levels().forEach(level -> write(partRow, level));
    }
  }

  private static void write(Row part, CloudStructure.Level level) {
    part.addChild(PART_LEVEL)
        .set(PART_LEVEL.J, level.j())
        .set(PART_LEVEL.LOG_N_CM2, level.logN())
        .set(PART_LEVEL.B_KMS, level.bKms())
        .set(PART_LEVEL.LINE, level.line())
        .axis(PART_LEVEL.VELOCITY_MIN_KMS, level.velocityKms())
        .array(PART_LEVEL.TRANSMISSION_ARRAY, level.transmission());
  }

  static CloudStructure read(Row row) {
    return new CloudStructure(
        row.number(CLOUD_STRUCTURE.PROBABILITY),
        row.number(CLOUD_STRUCTURE.CHI_SQUARE),
        row.children(STRUCTURE_PART).map(StructureRows::part).toList());
  }

  private static CloudStructure.SubComponent part(Row row) {
    return new CloudStructure.SubComponent(
        row.number(STRUCTURE_PART.VELOCITY_KMS),
        row.children(PART_LEVEL).map(StructureRows::level).toList());
  }

  private static CloudStructure.Level level(Row row) {
    return new CloudStructure.Level(
        row.get(PART_LEVEL.J),
        row.number(PART_LEVEL.LOG_N_CM2),
        row.number(PART_LEVEL.B_KMS),
        row.get(PART_LEVEL.LINE),
        row.axis(PART_LEVEL.VELOCITY_MIN_KMS),
        row.array(PART_LEVEL.TRANSMISSION_ARRAY));
  }
}
