package org.h2arc.cli;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaConstructor;
import com.tngtech.archunit.core.domain.JavaModifier;
import org.h2arc.store.model.Notice;
import org.junit.jupiter.api.Test;

/**
 * What is kept for programs written against 1.0.0 would, inside the project, silently drop fields.
 */
class ReleasedShortcutsTest {
  @Test
  void aRecordIsMadeWithAllItsFields() {
    noClasses()
        .should()
        .accessTargetWhere(
            describe(
                "a public constructor that leaves out a record's last fields",
                ReleasedShortcutsTest::isShortConstructor))
        .because("a copy made with it loses them; use the full constructor or a with... method")
        .check(ArchitectureTest.PRODUCT);
  }

  @Test
  void aNoticeHasACode() {
    noClasses()
        .should()
        .accessTargetWhere(
            describe(
                "Notice.warning or Notice.assumption",
                access ->
                    access.getTargetOwner().isEquivalentTo(Notice.class)
                        && access.getName().matches("warning|assumption")))
        .because("notices come from the constants of NoticeCode")
        .check(ArchitectureTest.PRODUCT);
  }

  private static boolean isShortConstructor(JavaAccess<?> access) {
    JavaClass record = access.getTargetOwner();
    if (!record.isRecord()
        || record.equals(access.getOriginOwner())
        || PublicApiTest.isInternal(record)
        || !PublicApiTest.isVisible(record)
        || !(access.getTarget().resolveMember().orElse(null) instanceof JavaConstructor constructor)
        || !constructor.getModifiers().contains(JavaModifier.PUBLIC)) {
      return false;
    }
    return constructor.getParameters().size() < record.reflect().getRecordComponents().length;
  }
}
