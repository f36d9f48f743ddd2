package org.h2arc.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Random;
import java.util.stream.IntStream;
import org.h2arc.store.grid.NumericArray;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CodedBlobTest {
  @ParameterizedTest(name = "words of {0} bytes")
  @ValueSource(ints = {1, 2, 4, 8})
  void anyBytesComeBack(int wordBytes) {
    Random random = new Random(wordBytes);
    for (int words = 0; words < 200; words++) {
      // Noise summed 0 to 3 times over, so that every order of differences is the best for some.
      long[] sums = new long[words % 4];
      byte[] bytes = new byte[words * wordBytes];
      for (int at = 0; at < bytes.length; ) {
        long word = random.nextLong() >> random.nextInt(words % 3 == 0 ? 0 : 62, 64);
        for (int i = 0; i < sums.length; i++) {
          sums[i] += word;
          word = sums[i];
        }
        for (int plane = 0; plane < wordBytes; plane++) {
          bytes[at++] = (byte) (word >> (8 * plane));
        }
      }
      assertThat(CodedBlob.encode(bytes, wordBytes).decode(bytes.length)).isEqualTo(bytes);
    }
  }

  @Test
  void aSmoothGridShrinksToUnderAQuarter() {
    double[] grid =
        IntStream.range(0, 400 * 260)
            .mapToDouble(i -> -StrictMath.pow(i / 260 - 200 + StrictMath.log(1 + i % 260), 2))
            .toArray();
    byte[] bytes = NumericArray.float32(grid).content().bytes();

    assertThat(CodedBlob.encode(bytes, 4).coded().length).isLessThan(bytes.length / 4);
  }

  @Test
  void nothingInflatesBeyondItsStatedSizeOrTheCap() {
    CodedBlob zeros = CodedBlob.encode(new byte[1 << 20], 1);
    CodedBlob large = new CodedBlob(1, 0, new byte[1 << 20]);

    assertThatThrownBy(() -> zeros.decode(100)).hasMessageContaining("does not hold 100 bytes");
    assertThatThrownBy(() -> zeros.decode((1 << 20) + 1)).hasMessageContaining("does not hold");
    assertThatThrownBy(() -> zeros.decode(200 << 20)).hasMessageContaining("may not inflate");
    assertThatThrownBy(() -> large.decode(CodedBlob.MAX_BYTES + 1))
        .hasMessageContaining("may not inflate");
  }
}
