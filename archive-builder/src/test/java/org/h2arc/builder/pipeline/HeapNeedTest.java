package org.h2arc.builder.pipeline;

import static org.assertj.core.api.Assertions.assertThatNoException;
import static org.h2arc.builder.TestInputs.refusal;

import org.h2arc.builder.TestInputs;
import org.h2arc.store.model.InputFile;
import org.junit.jupiter.api.Test;

class HeapNeedTest {
  private static final InputFile RECIPE = TestInputs.file("star.toml", "");
  private static final long CELLS = 104_661;

  @Test
  void refusesWhatCannotFitAndNamesAHeapThatIsEnough() {
    HeapNeed components = new HeapNeed(250, CELLS, 0);
    HeapNeed pixels = new HeapNeed(5, CELLS, 2_000_000);

    refusal(() -> components.require(512L << 20, RECIPE)).contains("star.toml", "-Xmx1536m");
    refusal(() -> pixels.require(512L << 20, RECIPE)).contains("2,000,000 pixels", "-Xmx1536m");
    assertThatNoException().isThrownBy(() -> components.require(1536L << 20, RECIPE));
    assertThatNoException()
        .isThrownBy(() -> new HeapNeed(10, CELLS, 60_000).require(128L << 20, RECIPE));
  }
}
