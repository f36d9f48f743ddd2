package org.h2arc.testing;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class RepositoryTest {
  @Test
  void findsTheCheckoutFromInsideModule() {
    assertThat(Repository.path("test-support/pom.xml")).isRegularFile();
  }
}
