package org.h2arc.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.h2arc.testing.Repository;
import org.junit.jupiter.api.Test;

/** Holds the library's promise: what was once public stays so, and nothing joins it by accident. */
class PublicApiTest {
  private static final Pattern FROM_OBJECT = Pattern.compile("\\.(equals|hashCode|toString)\\(");
  private static final Pattern IMPLIED_SUPERTYPE =
      Pattern.compile("java\\.lang\\.(Object|Record|Enum<.*)");
  private static final Pattern NOISE =
      Pattern.compile("\\b(public |synchronized |java\\.(lang|util)\\.(?=[A-Z])|org\\.h2arc\\.)");

  @Test
  void thePublicMembersAreThoseListed() throws IOException {
    List<String> present =
        promised().map(PublicApiTest::describe).flatMap(List::stream).sorted().toList();
    Path found =
        Files.write(
            Files.createDirectories(Repository.path("cli/target")).resolve("public-api.txt"),
            present);
    List<String> listed = Files.readAllLines(Repository.path("config/public-api.txt"));
    assertThat(without(listed, present))
        .as("released members that are gone; put them back")
        .isEmpty();
    assertThat(without(present, listed))
        .as("new members; hide them, or copy %s to config/", found)
        .isEmpty();
  }

  @Test
  void nothingPromisedExposesAnInternalType() {
    assertThat(
            promised()
                .flatMap(PublicApiTest::members)
                .filter(
                    member ->
                        member.getAllInvolvedRawTypes().stream()
                            .anyMatch(PublicApiTest::isInternal))
                .map(JavaMember::getFullName))
        .isEmpty();
  }

  private static Stream<JavaClass> promised() {
    return ArchitectureTest.PRODUCT.stream()
        .filter(type -> !type.getPackageName().matches("org\\.h2arc\\.(testing|benchmarks).*"))
        .filter(type -> isVisible(type) && !isInternal(type));
  }

  static boolean isVisible(JavaClass type) {
    return type.getModifiers().contains(JavaModifier.PUBLIC)
        && type.getEnclosingClass().map(PublicApiTest::isVisible).orElse(true);
  }

  static boolean isInternal(JavaClass type) {
    if (type.isAnnotatedWith(API.class)) {
      return type.getAnnotationOfType(API.class).status() == API.Status.INTERNAL;
    }
    return type.getEnclosingClass()
        .map(PublicApiTest::isInternal)
        .orElse(type.getPackage().isAnnotatedWith(API.class));
  }

  private static Stream<JavaMember> members(JavaClass type) {
    return type.getMembers().stream()
        .filter(
            member ->
                member.getModifiers().contains(JavaModifier.PUBLIC)
                    && !member.isAnnotatedWith(API.class))
        .filter(member -> !FROM_OBJECT.matcher(member.getFullName()).find());
  }

  /** A line for the type, one for each supertype, and one for each member's full signature. */
  private static List<String> describe(JavaClass type) {
    Class<?> reflected = type.reflect();
    Stream<String> supertypes =
        Stream.concat(
                Stream.ofNullable(reflected.getGenericSuperclass()),
                Stream.of(reflected.getGenericInterfaces()))
            .map(Type::getTypeName)
            .filter(name -> !IMPLIED_SUPERTYPE.matcher(name).matches())
            .map(name -> "is a " + name);
    return Stream.of(
            Stream.of(reflected.toGenericString()),
            supertypes,
            members(type).map(PublicApiTest::signature))
        .flatMap(lines -> lines)
        .map(line -> type.getName() + ": " + NOISE.matcher(line).replaceAll(""))
        .toList();
  }

  private static String signature(JavaMember member) {
    String generic =
        member.reflect() instanceof Executable code
            ? code.toGenericString()
            : ((Field) member.reflect()).toGenericString();
    return generic.replace(member.getOwner().getName() + ".", "");
  }

  private static List<String> without(List<String> all, List<String> others) {
    Set<String> excluded = new HashSet<>(others);
    return all.stream().filter(member -> !excluded.contains(member)).toList();
  }
}
