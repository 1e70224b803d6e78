# A part of scripts/check-install: the projects of docs/setup.md with Lombok, AutoValue and JaCoCo added.

lombok=1.18.46 auto_value=1.11.1 jacoco=0.8.14
links_of_ids='/users/ann /users/ann?team=7'

# Writes a second router into the project, whose ids Lombok and AutoValue complete.
add_ids() {
  cat >src/main/java/shop/UserId.java <<'EOF'
package shop;

@lombok.Value
public class UserId {
  String value;
}
EOF
  cat >src/main/java/shop/TeamId.java <<'EOF'
package shop;

@com.google.auto.value.AutoValue
public abstract class TeamId {
  abstract long value();

  static TeamId parse(String text) { return new AutoValue_TeamId(Long.parseLong(text)); }
}
EOF
  cat >src/main/java/shop/People.java <<'EOF'
package shop;

import dev.routematch.*;
import java.util.Optional;

@Routes(links = true)
public sealed interface People {
  @Route("/users/{id}") record User(UserId id, @Param Optional<TeamId> team) implements People {}

  static String links() {
    String printed = PeopleRouter.match("GET", "/users/ann").fold(MatchError::message, PeopleRouter::print);
    return printed + " " + new PeopleLinks().user(new UserId("ann")).withTeam(TeamId.parse("7"));
  }

  static void main(String[] args) { System.out.println(links()); }
}
EOF
}

# coordinates <element> <group:artifact:version> [more XML]
coordinates() {
  local group artifact release
  IFS=: read -r group artifact release <<<"$2"
  echo "<$1><groupId>$group</groupId><artifactId>$artifact</artifactId><version>$release</version>${3:-}</$1>"
}

# Maven has routematch first on the processor path, and then last.
check_maven_tools() {
  local others provided agent order tag
  others=$(coordinates path org.projectlombok:lombok:$lombok)$(coordinates path com.google.auto.value:auto-value:$auto_value)
  provided=$(coordinates dependency org.projectlombok:lombok:$lombok '<scope>provided</scope>')
  provided+=$(coordinates dependency com.google.auto.value:auto-value-annotations:$auto_value '<scope>provided</scope>')
  agent=$repository/org/jacoco/org.jacoco.agent/$jacoco/org.jacoco.agent-$jacoco-runtime.jar
  local maven=(mvn -B -ntp -Dmaven.repo.local="$repository") plugin=org.jacoco:jacoco-maven-plugin:$jacoco

  for order in first last; do
    mkdir "$work/tools-$order"
    cd "$work/tools-$order"
    cp -r "$work/maven/src" .
    add_ids
    if [ $order = first ]; then tag="s|</annotationProcessorPaths>|$others&|"; else tag="s|<annotationProcessorPaths>|&$others|"; fi
    sed "$tag; s|</dependencies>|$provided&|" "$work/maven/pom.xml" >pom.xml
    # The first goal fetches the agent.
    "${maven[@]}" $plugin:prepare-agent compile -Dmaven.compiler.failOnWarning >build.log 2>&1 ||
      fail "with routematch $order, the build failed: $(tail -n 40 build.log)"
    expect "links, with routematch $order" "$links_of_ids" \
      "$(java "-javaagent:$agent=destfile=target/jacoco.exec" -cp "target/classes:$(installed runtime)" shop.People)"
  done
  diff -r "$work"/tools-{first,last}/target/generated-sources || fail "the order of the processors changes the generated code"

  "${maven[@]}" -q $plugin:report
  # The columns of the report: 3 is the class, 8 and 9 are its missed and covered lines.
  expect "classes with lines in JaCoCo's report" "AutoValue_TeamId Main Order People People.User Shop.Home TeamId" \
    "$(awk -F, 'NR > 1 && $8 + $9 > 0 { print $3 }' target/site/jacoco/jacoco.csv | LC_ALL=C sort | xargs)"
  expect "covered lines of People" 3 "$(awk -F, '$3 == "People" { print $9 }' target/site/jacoco/jacoco.csv)"
}

# Gradle wraps each processor. Routematch is first here, and the second build is an incremental one.
check_gradle_tools() {
  mkdir "$work/tools-gradle"
  cp -r "$work"/gradle/{src,settings.gradle.kts,build.gradle.kts} "$work/tools-gradle"
  cd "$work/tools-gradle"
  add_ids
  cat >>build.gradle.kts <<EOF
dependencies {
  compileOnly("org.projectlombok:lombok:$lombok")
  compileOnly("com.google.auto.value:auto-value-annotations:$auto_value")
  annotationProcessor("org.projectlombok:lombok:$lombok")
  annotationProcessor("com.google.auto.value:auto-value:$auto_value")
}
tasks.compileJava { options.compilerArgs.add("-Werror") }
EOF
  gradle -q classes
  diff -r "$work/tools-last/target/generated-sources/annotations" build/generated/sources/annotationProcessor/java/main ||
    fail "Gradle and Maven generate different code"

  edit UserId 's|String value|String name|'
  gradle --info classes >build.log 2>&1 || fail "a renamed property: the build failed: $(tail -n 40 build.log)"
  grep -q 'Incremental compilation of' build.log || fail "a renamed property: not incremental"
  expect "links, with Gradle" "$links_of_ids" "$(java -cp "build/classes/java/main:$(installed runtime)" shop.People)"

  edit People 's|^  static void main|@Route("/users/{other}") record Twin(UserId other) implements People {}\n&|'
  if gradle -q classes >build.log 2>&1; then fail "Gradle compiles a tie"; fi
  grep -q 'People.User (People.java:8)' build.log || fail "under Gradle, a tie lacks its lines: $(tail -n 40 build.log)"
}
