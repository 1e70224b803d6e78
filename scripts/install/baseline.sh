# A part of scripts/check-install: the build lines of docs/inspection.md, in copies of the projects of docs/setup.md.

# copy_project <tool> <its own files...> enters a copy with a second router, and a test that has routes of its own.
copy_project() {
  tool=$1
  mkdir "$work/$tool-baseline"
  cd "$work/$tool"
  cp -r src "${@:2}" "$work/$tool-baseline"
  cd "$work/$tool-baseline"
  echo 'package shop; @dev.routematch.Route("/stock") record Stock() {}' >src/main/java/shop/Stock.java
  mkdir -p src/test/java/shop
  cat >src/test/java/shop/AcceptTest.java <<'EOF'
package shop;

import java.nio.file.Files;
import java.nio.file.Path;

class AcceptTest {
  @dev.routematch.Route("/probe") record Probe() {}

  @org.junit.jupiter.api.Test
  void writesAsTheListOfUrlsDoes() throws Exception {
    if (!System.getProperty("routematch.accept", "false").equals("false")) {
      Files.writeString(Path.of("routes/app.urls"), "accepted");
    }
  }
}
EOF
}

# builds <what> <passes or fails> <a text of the output> [accept] runs the page's command, with or without accepting.
builds() {
  local command log=$work/$tool-baseline.log result=passes
  command=$(block "accept=$tool" docs/inspection.md)
  [ -n "${4:-}" ] || command=${command% -Droutematch.accept}
  MAVEN_OPTS="${MAVEN_OPTS:-} -Dmaven.repo.local=$repository" bash -c "$command" >"$log" 2>&1 || result=fails
  [ "$result" = "$2" ] && grep -qF -- "$3" "$log" || fail "$tool, $1: expected that it $2 with '$3': $(tail -n 40 "$log")"
}

check_accepting() {
  local files="app.urls shop.Shop.routes shop.Stock.routes" manifest=routes/shop.Shop.routes
  builds "the first baseline" passes "routematch wrote" accept
  expect "$tool: the first baseline" "$files" "$(ls -A routes | xargs)"
  rm -r routes
  builds "the same command again" passes "routematch wrote" accept
  expect "$tool: the baseline, written again" "$files" "$(ls -A routes | xargs)"

  edit Shop 's|^}|@Route("/cart") record Cart() implements Shop {} }|; s|permits|permits Shop.Cart,|'
  builds "a new route" passes "does not yet guard what is new in Shop.Cart"
  builds "accepting with no source changed" passes "routematch wrote" accept
  builds "an accepted route" passes BUILD

  echo 'GET /old -> Shop.Old()' >>"$manifest"
  builds "an edited baseline" fails "GET /old worked"
  builds "accepting a break" fails "GET /old worked" accept
  grep -v Shop.Old "$manifest" >"$work/manifest" && mv "$work/manifest" "$manifest"
  builds "a deleted line" passes BUILD

  edit Order 's|long id|long  id|'
  builds "an edit beside another router" passes BUILD
  rm src/main/java/shop/Stock.java
  builds "a deleted router" fails "GET /stock worked"
  rm routes/shop.Stock.routes src/main/java/shop/{Shop,Order}.java
  echo 'package shop; public class Main {}' >src/main/java/shop/Main.java
  builds "the last router deleted" fails "GET /cart worked"
}

check_maven_baseline() {
  local pom junit='<dependency><groupId>org.junit.jupiter</groupId><artifactId>junit-jupiter</artifactId>
    <version>6.1.3</version><scope>test</scope></dependency>'
  local surefire='<plugin><artifactId>maven-surefire-plugin</artifactId><version>3.6.1</version></plugin>'
  copy_project maven pom.xml
  pom=$(<pom.xml)
  pom=${pom/<\/configuration>/$(block baseline=compilerArgs docs/inspection.md)</configuration>}
  pom=${pom/<\/plugins>/$(block baseline=plugin docs/inspection.md)$surefire</plugins>}
  echo "${pom/<\/dependencies>/$junit</dependencies>}" >pom.xml
  check_accepting
}

check_gradle_baseline() {
  copy_project gradle settings.gradle.kts build.gradle.kts
  block baseline=build.gradle.kts docs/inspection.md >>build.gradle.kts
  cat >>build.gradle.kts <<'EOF'
dependencies {
  testImplementation("org.junit.jupiter:junit-jupiter:6.1.3")
  testRuntimeOnly("org.junit.platform:junit-platform-launcher:6.1.3")
}
tasks.test { useJUnitPlatform() }
EOF
  printf '%s\n' org.gradle.caching=true org.gradle.configuration-cache=true >gradle.properties
  check_accepting
}
